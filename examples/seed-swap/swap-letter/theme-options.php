<?php
$controls->merge_defaults(
	array(
		'theme_title'     => 'The seed swap',
		'theme_color'     => '#1f4d3f',
		'theme_max_posts' => 2,
	)
);
?>
<table class="form-table">
	<tr><th>Title</th><td><?php $controls->text( 'theme_title' ); ?></td></tr>
	<tr><th>Its colour</th><td><?php $controls->color( 'theme_color' ); ?></td></tr>
	<tr><th>Posts</th><td><?php $controls->select_number( 'theme_max_posts', 1, 5 ); ?></td></tr>
</table>
