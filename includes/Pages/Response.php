<?php

declare( strict_types = 1 );

namespace Broadsheet\Pages;

use Broadsheet\Resolve\Identity;

/**
 * A page for a recipient. None runs script.
 */
final class Response {
	private const OUR_POLICY = "default-src 'none'; script-src 'none'; style-src 'unsafe-inline'; form-action 'self'; frame-ancestors 'none'; base-uri 'none'";

	/** A browser made the email, so it also gets an origin of its own. */
	private const EMAIL_POLICY = "default-src 'none'; script-src 'none'; img-src * data:; style-src * 'unsafe-inline'; font-src * data:; form-action 'none'; base-uri 'none'; sandbox allow-popups allow-popups-to-escape-sandbox allow-top-navigation-by-user-activation";

	private const CSS = 'body{margin:0;padding:min(12vh,96px) 16px;background:#f0f0f1;color:#1e1e1e;font:17px/1.5 system-ui,sans-serif}main{max-width:26em;margin:auto;padding:28px;border-radius:8px;background:#fff;overflow-wrap:anywhere}main>p:first-child{margin:0;color:#50575e}h1{margin:4px 0 16px;font-size:26px;line-height:1.2}a{color:#1d4ed8}label{display:block;margin:16px 0}input[type=text]{display:block;box-sizing:border-box;width:100%;margin-top:4px;padding:10px;border:1px solid #757575;border-radius:4px;font:inherit}input[type=checkbox]{width:18px;height:18px;margin:0;margin-inline-end:8px;vertical-align:-2px}button{padding:11px 22px;border:0;border-radius:4px;background:#1e1e1e;color:#fff;font:inherit;cursor:pointer}[role=status]{padding:10px 14px;border-radius:4px;background:#e3f1e3}';

	private function __construct( public readonly int $status, public readonly string $html, public readonly string $policy ) {}

	/**
	 * @param string $content Escaped HTML.
	 */
	public static function page( string $title, string $content, int $status = 200 ): self {
		$html = sprintf(
			'<!doctype html><html %1$s><head><meta charset="utf-8"><meta name="viewport" content="width=device-width,initial-scale=1"><title>%2$s</title><style>%3$s</style></head><body><main><p>%4$s</p><h1>%2$s</h1>%5$s</main></body></html>',
			get_language_attributes(),
			esc_html( $title ),
			self::CSS,
			esc_textarea( Identity::name() ),
			$content
		);
		return new self( $status, $html, self::OUR_POLICY );
	}

	public static function email( string $html ): self {
		return new self( 200, $html, self::EMAIL_POLICY );
	}

	public static function not_found(): self {
		return self::page( __( 'This link does not work', 'broadsheet' ), self::text( __( 'It may be cut short, or be from someone else’s copy of the email. Open the link in the email that you got.', 'broadsheet' ) ), 404 );
	}

	public static function text( string $text ): string {
		return '<p>' . esc_html( $text ) . '</p>';
	}

	public static function link( string $url, string $text ): string {
		return sprintf( '<p><a href="%s">%s</a></p>', esc_url( $url ), esc_html( $text ) );
	}
}
