<?php

namespace Broadsheet\Tests;

/**
 * What the site's SMTP server received.
 */
trait Inbox {
	private function inbox( $path ) {
		return wp_remote_retrieve_body( wp_remote_get( json_decode( file_get_contents( ABSPATH . 'broadsheet-site.json' ) )->inboxUrl . "/api/$path" ) );
	}

	/**
	 * The message as the inbox parsed it, with its bytes as "source".
	 */
	private function received( $to ) {
		$found = array_values( array_filter( json_decode( $this->inbox( 'email' ), true ), fn ( $mail ) => $mail['to'][0]['address'] === $to ) );
		$this->assertCount( 1, $found );
		return array( 'source' => $this->inbox( "email/{$found[0]['id']}/download" ) ) + $found[0];
	}
}
