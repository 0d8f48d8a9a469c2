import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { listFiles } from '../../tools/lib/setup.js';

test( 'no icon that was shipped is renamed, changed or removed, and none is unlisted', () => {
	const shipped = readFileSync( 'tests/fixtures/social-icons.sha256', 'utf8' ).trim().split( /\r?\n/ );
	const present = listFiles( 'assets/social' )
		.filter( ( file ) => file.endsWith( '.png' ) )
		.map( ( file ) => `${ createHash( 'sha256' ).update( readFileSync( file ) ).digest( 'hex' ) }  ${ file }` );
	assert.deepEqual( present.toSorted(), shipped.toSorted() );
} );
