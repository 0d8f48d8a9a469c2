import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { compile } from '../../src/compiler';
import { fixture } from '../support/files';

const built = ( name ) => readFileSync( `build/${ name }.js`, 'utf8' );

test( 'the editor’s script is at most 120,000 bytes gzipped', () => {
	expect( gzipSync( built( 'editor' ) ).length ).toBeLessThanOrEqual( 120_000 );
} );

// Each is known by a string that survives minifying.
test.each( [
	[ 'MJML', 'mj-column-per-' ],
	[ 'Liquid', 'strictFilters' ],
	[ 'an HTML parser', 'onopentagname' ],
	[ 'postcss’s processor', 'is not a PostCSS plugin' ],
] )( '%s is in the worker, and not in the editor’s script', ( _name, mark ) => {
	expect( [ 'editor', 'worker' ].filter( ( name ) => built( name ).includes( mark ) ) ).toEqual( [ 'worker' ] );
} );

test( 'the build’s shortcuts through MJML change no byte of an email', async () => {
	const short =
		'<!-- wp:group {"align":"full","style":{"color":{"background":"#abc"}}} --><div><p>Short</p></div><!-- /wp:group -->';
	const content = fixture( 'every-block.html' ) + short;
	const printed = execFileSync( process.execPath, [ 'build/cli.js', 'compile', '-' ], {
		input: content,
		encoding: 'utf8',
		stdio: 'pipe',
	} );
	expect( printed ).toContain( '#aabbcc' );
	expect( printed ).toBe( ( await compile( { content } ) ).html );
} );
