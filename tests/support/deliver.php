<?php
/**
 * The site's side of the soak test and the sending benchmark: deliver.php SMTP_PORT TASK, with JSON on standard input.
 *
 * @package Broadsheet
 */

use Broadsheet\Delivery\Database;
use Broadsheet\Delivery\TextPart;
use Broadsheet\Emails\FinishedStore;
use Broadsheet\Emails\Sources;
use Broadsheet\Pages\Links;

define( 'BROADSHEET_LOCAL_SMTP_PORT', (int) $argv[1] );
require getenv( 'BROADSHEET_SITE' ) . '/wp-load.php';
wp_set_current_user( 1 );

$input = json_decode( stream_get_contents( STDIN ), true );
// A connection for each message would hide our own cost behind the server's greeting.
add_action( 'phpmailer_init', fn ( $mailer ) => $mailer->SMTPKeepAlive = true ); // phpcs:ignore WordPress.NamingConventions, Squiz.PHP.DisallowMultipleAssignments -- PHPMailer's name.

$readers = function ( $count ) {
	for ( $number = 0; $number < $count; $number++ ) {
		yield array( 'email' => "r$number@example.test" ) + array( 'first_name' => "Reader $number" );
	}
};

$tasks = array(
	'store' => function () use ( $input ) {
		$post = get_post( broadsheet_create_email( array( 'subject' => $input['subject'] ) ) );
		return FinishedStore::store( $post, array( 'hash' => Sources::of( $post )->hash() ) + $input )->id;
	},
	'queue' => fn () => array( 'send' => broadsheet_send( $input['email'], $readers( $input['count'] ) ) ) + array( 'peak' => memory_get_peak_usage( true ) ),
	'work'  => function () use ( $input ) {
		add_filter( 'broadsheet_lease_seconds', fn ( $seconds ) => $input['lease'] ?? $seconds );
		add_filter( 'wp_mail_from', fn ( $from ) => $input['from'] ?? $from );
		for ( $total = 0, $handled = 1; $handled > 0; $total += $handled ) {
			$handled = broadsheet_process_queue();
		}
		return compact( 'total' );
	},
	'bare'  => function () use ( $input, $readers ) {
		$links   = Links::of_row( 1, '' );
		$message = broadsheet_get_email( $input['email'] )->personalize( compact( 'links' ) + array( 'recipient' => $readers( 1 )->current() ) );
		$headers = array( 'Content-Type: text/html; charset=UTF-8', "List-Unsubscribe: <$links[unsubscribe]>", 'List-Unsubscribe-Post: List-Unsubscribe=One-Click' );
		remove_filter( 'wp_mail', 'wp_staticize_emoji_for_email' );
		add_action( 'phpmailer_init', fn ( $mailer ) => TextPart::add( $mailer, $message->text ) );
		$total = 0;
		foreach ( $readers( $input['count'] ) as $reader ) {
			$total += (int) wp_mail( $reader['email'], $message->subject, $message->html, $headers );
		}
		return compact( 'total' );
	},
	'log'   => fn () => Database::rows( 'SELECT address, status, reason FROM {queue} WHERE send_id = %d', $input['send'] ),
);

$start  = hrtime( true );
$result = $tasks[ $argv[2] ]();
echo wp_json_encode( compact( 'result' ) + array( 'seconds' => ( hrtime( true ) - $start ) / 1e9 ) );
