/** Installs all that the tests and linters need, so that they can then run side by side. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { ensureBuild, ensurePhpTools } from './lib/setup.js';
import { main, ToolError } from './lib/shell.js';
import { ensureChromium, ensureMariaDb } from './lib/system.js';

await main( async () => {
	if ( process.argv[ 2 ] === 'system' ) {
		ensurePhpTools();
		ensureChromium();
		ensureMariaDb();
		return;
	}
	// The system's packages and npm's do not wait for each other.
	const system = once(
		spawn( process.execPath, [ ...process.argv.slice( 1, 2 ), 'system' ], { stdio: 'inherit' } ),
		'exit'
	);
	ensureBuild();
	const { sqliteDriver, wordpressCore } = await import( './site/downloads.js' );
	sqliteDriver();
	if ( ( await system )[ 0 ] !== 0 ) {
		throw new ToolError( 'The system’s packages could not be installed.' );
	}
	wordpressCore();
} );
