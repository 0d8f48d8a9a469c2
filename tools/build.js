/** Builds the editor, the Emails screen, the compiler's worker, the command line, the library and the published types into build/. */
import { chmodSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { COMPILER_OPTIONS, NODE_OPTIONS, postcssParserOnly, wordpressGlobals, writeAssetFile } from './lib/bundling.js';
import { writeDeclarations } from './lib/declarations.js';
import { ROOT } from './lib/paths.js';
import { BUILD_STAMP, sourceFingerprint } from './lib/setup.js';

const outdir = join( ROOT, 'build' );
rmSync( outdir, { recursive: true, force: true } );

/** @type {import('esbuild').BuildOptions} */
const browser = { ...COMPILER_OPTIONS, outdir, format: 'iife', target: 'es2022', loader: { '.canvas.css': 'text' } };

/**
 * @param {string} name
 * @param {string} entry
 */
async function buildScreen( name, entry ) {
	/** @type {Set<string>} */
	const handles = new Set();
	const plugins = [ wordpressGlobals( handles ), postcssParserOnly ];
	await build( { ...browser, entryPoints: { [ name ]: entry }, plugins } );
	writeAssetFile( outdir, name, handles );
}

await Promise.all( [
	buildScreen( 'editor', 'src/editor/index.tsx' ),
	buildScreen( 'emails', 'src/admin/emails.ts' ),
	buildScreen( 'screens', 'src/admin/screens.ts' ),
	buildScreen( 'embed', 'src/embed/frame/index.tsx' ),
	build( { ...browser, entryPoints: { sdk: 'src/embed/sdk.ts' }, globalName: 'Broadsheet' } ),
	build( { ...browser, entryPoints: { sdk: 'src/embed/sdk.ts' }, format: 'esm', outExtension: { '.js': '.mjs' } } ),
	build( { ...browser, entryPoints: { worker: 'src/client/worker.ts', support: 'src/client/support.ts' } } ),
	build( { ...NODE_OPTIONS, outdir, entryPoints: { cli: 'src/cli/index.ts' } } ),
	// One module for Node and browsers. Splitting keeps caniemail's data in a file that loads on demand.
	build( {
		...browser,
		outdir: join( outdir, 'library' ),
		entryPoints: [ 'src/library/index.ts' ],
		format: 'esm',
		splitting: true,
		loader: { '.liquid': 'text' },
	} ),
	writeDeclarations( join( outdir, 'types' ) ),
] );

chmodSync( join( outdir, 'cli.js' ), 0o755 );
writeFileSync( BUILD_STAMP, sourceFingerprint() );
