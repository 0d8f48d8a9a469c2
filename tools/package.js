/** Makes dist/broadsheet.zip, which WordPress can install. */
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ROOT } from './lib/paths.js';
import { ensureBuild, listFiles } from './lib/setup.js';
import { main, say } from './lib/shell.js';

const CONTENTS = [
	'plugin.php',
	'uninstall.php',
	'README.md',
	'LICENSE',
	'assets',
	'blocks',
	'build',
	'includes',
	'languages',
	'themes',
];
const LEFT_OUT = /^blocks\/.*\.(?:tsx?|css)$|^build\/(?:cli\.js|\.sources|(?:library|types)\/.*)$/;

await main( async () => {
	ensureBuild();
	const { zipSync } = await import( 'fflate' );
	const files = listFiles( ...CONTENTS ).filter( ( file ) => ! LEFT_OUT.test( file ) );
	const zip = join( ROOT, 'dist/broadsheet.zip' );
	mkdirSync( dirname( zip ), { recursive: true } );
	writeFileSync(
		zip,
		zipSync(
			Object.fromEntries(
				files.map( ( file ) => [ `broadsheet/${ file }`, readFileSync( join( ROOT, file ) ) ] )
			)
		)
	);
	say( zip );
} );
