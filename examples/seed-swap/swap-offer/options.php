<?php
$fields->text( 'title', 'Title' );
$fields->font( 'title_font', 'Title font' );
?>
<label>Packets left <input type="number" name="options[packets]"></label>
<?php
$fields->button( 'button', 'Button' );
$fields->block_commons();
