/** Builds the editor, the Emails screen, the compiler's worker, the command line and the published types into build/. */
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
	build( { ...browser, entryPoints: { worker: 'src/client/worker.ts' } } ),
	build( { ...NODE_OPTIONS, outdir, entryPoints: { cli: 'src/cli/index.ts' } } ),
	writeDeclarations( join( outdir, 'types' ) ),
] );

chmodSync( join( outdir, 'cli.js' ), 0o755 );
writeFileSync( BUILD_STAMP, sourceFingerprint() );
