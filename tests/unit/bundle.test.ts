import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, test } from '@jest/globals';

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
