<?php
/*
 * Name: Swap letter
 * Description: A greeting, your latest posts and a link to the swap.
 */

$theme_subject = 'This month’s seeds';
?>
<!DOCTYPE html>
<html>
<head>
	<meta name="viewport" content="width=device-width">
	<title>{email_subject}</title>
</head>
<body style="margin:0;background:#dfe9db;font:16px/1.5 Georgia,serif;color:#1f2430">
	<table role="presentation" align="center" width="100%" cellpadding="0" cellspacing="0" style="max-width:560px;background:#ffffff">
		<tr><td style="padding:32px">
			<img src="<?php echo esc_url( $theme_url ); ?>/seeds.png" width="64" alt="Two seeds">
			<h1 style="color:<?php echo esc_attr( $theme_options['theme_color'] ); ?>"><?php echo esc_html( $theme_options['theme_title'] ); ?></h1>
			<p>Dear {name}, here is <a href="{blog_url}" style="color:#1f4d3f">what is new</a>.</p>
			<?php foreach ( get_posts( array( 'numberposts' => $theme_options['theme_max_posts'] ) ) as $story ) : ?>
				<h2 style="margin-bottom:0;font-size:20px"><a href="<?php echo esc_url( tnp_post_permalink( $story ) ); ?>" style="color:#1f4d3f"><?php echo wp_kses_post( tnp_post_title( $story ) ); ?></a></h2>
				<p style="margin-top:4px"><?php echo wp_kses_post( tnp_post_excerpt( $story, 20 ) ); ?></p>
			<?php endforeach; ?>
			<p><a href="{unsubscription_url}" style="color:#5a5f6b">Unsubscribe</a></p>
		</td></tr>
	</table>
</body>
</html>
