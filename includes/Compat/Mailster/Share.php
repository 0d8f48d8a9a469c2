<?php

declare( strict_types = 1 );

namespace Broadsheet\Compat\Mailster;

/**
 * The icon that {share:service} stands for.
 */
final class Share {
	private const SERVICES = array(
		'facebook'  => array( 'Facebook', 'https://www.facebook.com/sharer/sharer.php?u=' ),
		'twitter'   => array( 'Twitter', 'https://twitter.com/intent/tweet?url=' ),
		'x'         => array( 'X', 'https://x.com/intent/tweet?url=' ),
		'linkedin'  => array( 'LinkedIn', 'https://www.linkedin.com/sharing/share-offsite/?url=' ),
		'pinterest' => array( 'Pinterest', 'https://www.pinterest.com/pin/create/button/?url=' ),
		'reddit'    => array( 'Reddit', 'https://www.reddit.com/submit?url=' ),
		'telegram'  => array( 'Telegram', 'https://t.me/share/url?url=' ),
		'whatsapp'  => array( 'WhatsApp', 'https://wa.me/?text=' ),
	);

	/**
	 * @param string                   $option A service and, after a space, any address to share in place of the email's.
	 * @param callable(string): string $encode Makes an address, which may hold tags, part of another.
	 */
	public static function html( string $option, callable $encode ): ?string {
		list( $service, $url ) = array_pad( explode( ' ', trim( $option ), 2 ), 2, '{webversionlink}' );
		if ( ! isset( self::SERVICES[ $service ] ) ) {
			return null;
		}
		list( $name, $start ) = self::SERVICES[ $service ];
		$shared               = $encode( trim( $url ) );
		/* translators: %s: the name of a social network. */
		$alt = sprintf( __( 'Share on %s', 'broadsheet' ), $name );
		return '' === $shared ? '' : sprintf( '<a href="%s"><img src="%s" alt="%s" width="32" height="32" border="0"></a>', $start . $shared, esc_url( (string) Pictures::icon( $service ) ), esc_attr( $alt ) );
	}
}
