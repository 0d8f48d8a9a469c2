/** A real SMTP server, and PHP processes that send to it. */
import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { promisify } from 'node:util';
import { SMTPServer } from 'smtp-server';
import { compile } from '../../src/compiler';
import { fixture } from './files';
import { paragraph } from './markup';

/** `refusal` gives an address's error code, if any. `onMessage` runs once a message is in, before the server says so. */
export async function serveSmtp( { refusal = () => undefined, onMessage = () => undefined } = {} ) {
	const server = new SMTPServer( {
		disabledCommands: [ 'AUTH', 'STARTTLS' ],
		disableReverseLookup: true,
		closeTimeout: 100,
		onRcptTo( { address }, _session, done ) {
			const responseCode = refusal( address );
			done( responseCode && Object.assign( new Error( 'Not this one' ), { responseCode } ) );
		},
		async onData( stream, { envelope }, done ) {
			await once( stream.resume(), 'end' );
			await onMessage( envelope.rcptTo[ 0 ].address, envelope.mailFrom.address );
			done();
		},
	} );
	// A killed client resets its connection.
	server.on( 'error', () => undefined );
	await once( server.listen( 0, '127.0.0.1' ), 'listening' );

	/** Runs a task of deliver.php. The promise has the process as `child`. */
	function php( task, input = {} ) {
		const settings = [ '-d', 'opcache.enable_cli=1', '-d', 'memory_limit=128M' ];
		const running = promisify( execFile )(
			'php',
			[ ...settings, 'tests/support/deliver.php', String( server.server.address().port ), task ],
			{ maxBuffer: Infinity }
		);
		running.child.stdin.end( JSON.stringify( input ) );
		return Object.assign(
			running.then( ( { stdout } ) => JSON.parse( stdout ) ),
			{ child: running.child }
		);
	}
	return { php, close: () => new Promise( ( resolve ) => server.close( resolve ) ) };
}

/** Stores typical.html, with a greeting and an unsubscribe link, and gives the email's ID. */
export async function storeTypical( php ) {
	const compiled = await compile( {
		content: [
			paragraph( 'Dear {{ recipient.first_name }}' ),
			fixture( 'typical.html' ),
			paragraph( '<a href="{{ links.unsubscribe }}">Unsubscribe</a>' ),
		].join( '\n' ),
		site: { url: 'https://example.test', assetsUrl: 'https://example.test/assets' },
		settings: { subject: 'The March letter' },
	} );
	return ( await php( 'store', compiled ) ).result;
}
