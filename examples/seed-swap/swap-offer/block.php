<?php
/*
 * Name: Swap offer
 * Section: content
 * Description: Seeds on offer, with a button.
 */

$options += array(
	'title'                => 'Runner beans for {name}',
	'packets'              => '3',
	'button_label'         => 'Ask for a packet',
	'button_url'           => '{blog_url}',
	'block_background'     => '#dfe9db',
	'block_padding_top'    => 32,
	'block_padding_bottom' => 32,
);

$heading = TNP_Composer::get_title_style( $options, 'title', $composer );
?>
<style>
	.title { <?php $heading->echo_css( 0.8 ); ?> }
	.count { padding: 8px 0 20px; }
</style>
<div inline-class="title"><?php echo wp_kses_post( $options['title'] ); ?></div>
<div inline-class="count">Packets left: <?php echo (int) $options['packets']; ?></div>
<?php echo TNP_Composer::button( $options, 'button', $composer ); // phpcs:ignore WordPress.Security.EscapeOutput -- The helper escapes. ?>
