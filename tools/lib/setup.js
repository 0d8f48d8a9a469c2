/** Installs and builds what is missing. Imports no package, as none may be installed yet. */
import { createHash } from 'node:crypto';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ROOT } from './paths.js';
import { run, say } from './shell.js';
import { ensureComposer, ensurePhp } from './system.js';

export const BUILD_STAMP = join( ROOT, 'build/.sources' );

/** A folder that goes when this process ends. */
export function scratchFolder() {
	const folder = mkdtempSync( join( tmpdir(), 'broadsheet-' ) );
	process.on( 'exit', () => rmSync( folder, { recursive: true, force: true, maxRetries: 3 } ) );
	return folder;
}

/**
 * @param {string[]} paths Files and folders in the project.
 * @return {string[]} The files among and under them.
 */
export function listFiles( ...paths ) {
	return paths.flatMap( ( path ) =>
		statSync( join( ROOT, path ) ).isDirectory()
			? listFiles(
					...readdirSync( join( ROOT, path ) )
						.sort()
						.map( ( name ) => `${ path }/${ name }` )
				)
			: path
	);
}

/** @param {string[]} paths */
function fingerprint( ...paths ) {
	const hash = createHash( 'sha256' );
	listFiles( ...paths ).forEach( ( file ) => hash.update( file ).update( readFileSync( join( ROOT, file ) ) ) );
	return hash.digest( 'hex' );
}

export function sourceFingerprint() {
	return fingerprint( 'src', 'blocks', 'themes', 'package.json', 'tools/build.js', 'tools/lib/bundling.js' );
}

/**
 * @param {string}     stamp   A file that records what the step last ran on.
 * @param {string}     current
 * @param {() => void} step
 */
function unlessDone( stamp, current, step ) {
	if ( ! existsSync( stamp ) || readFileSync( stamp, 'utf8' ) !== current ) {
		step();
		writeFileSync( stamp, current );
	}
}

const NPM_CI = [ 'ci', '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund', '--loglevel=error' ];

export function ensureBuild() {
	unlessDone( join( ROOT, 'node_modules/.installed' ), fingerprint( 'package-lock.json' ), () => {
		say( 'Installing npm packages…' );
		run( 'npm', NPM_CI );
	} );
	unlessDone( BUILD_STAMP, sourceFingerprint(), () => {
		say( 'Building…' );
		run( process.execPath, [ 'tools/build.js' ] );
	} );
}

/** They have a package.json of their own, so that only a benchmark waits for them. */
export function ensurePeers() {
	const folder = join( ROOT, 'tests/bench' );
	unlessDone( join( folder, 'node_modules/.installed' ), fingerprint( 'tests/bench/package-lock.json' ), () => {
		say( 'Installing the peers…' );
		run( 'npm', [ ...NPM_CI, '--prefix', folder ] );
	} );
}

export function ensurePhpTools() {
	ensurePhp();
	unlessDone( join( ROOT, 'vendor/.installed' ), fingerprint( 'composer.json' ), () => {
		ensureComposer();
		say( 'Installing Composer tools…' );
		run( 'composer', [ 'update', '--no-interaction', '--no-progress', '--no-plugins', '--quiet' ], {
			env: { ...process.env, COMPOSER_ALLOW_SUPERUSER: '1' },
		} );
	} );
}
