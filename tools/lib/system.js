/** Programs and PHP extensions that come from the system's package manager. */
import { existsSync } from 'node:fs';
import { attempt, findProgram, output, run, say, ToolError } from './shell.js';

/** Extensions, and the Debian package that has each. */
const EXTENSIONS = { pdo_sqlite: 'sqlite3', gd: 'gd', mbstring: 'mbstring', dom: 'xml', mysqli: 'mysql', zip: 'zip' };

let isPackageListFresh = false;

/**
 * @param {string}   what
 * @param {string[]} debianPackages
 * @param {string}   homebrewPackage
 */
function install( what, debianPackages, homebrewPackage ) {
	if ( ! findProgram( 'apt-get' ) ) {
		const advice =
			process.platform === 'darwin'
				? `Run:\n  brew install ${ homebrewPackage }`
				: `Install your system's equivalent of: ${ debianPackages.join( ' ' ) }`;
		throw new ToolError( `Missing: ${ what }. ${ advice }` );
	}
	const command = `apt-get install -y --no-install-recommends ${ debianPackages.join( ' ' ) }`;
	const isRoot = process.getuid?.() === 0;
	if ( ! isRoot && ! attempt( 'sudo', [ '-n', 'true' ], { stdio: 'ignore' } ) ) {
		throw new ToolError( `Missing: ${ what }. Run:\n  sudo sh -c 'apt-get update && ${ command }'` );
	}

	say( `Installing ${ what }…` );
	const script = `${ isPackageListFresh ? '' : 'apt-get update -qq; ' }DEBIAN_FRONTEND=noninteractive ${ command } -qq >/dev/null`;
	run( isRoot ? 'sh' : 'sudo', [ ...( isRoot ? [] : [ '-n', 'sh' ] ), '-c', script ] );
	isPackageListFresh = true;
}

export function ensurePhp() {
	if ( ! findProgram( 'php' ) ) {
		install( 'PHP', [ 'php-cli', ...Object.values( EXTENSIONS ).map( ( name ) => `php-${ name }` ) ], 'php' );
	}
	const version = output( 'php', [ '-r', 'echo PHP_MAJOR_VERSION, ".", PHP_MINOR_VERSION;' ] );
	if ( version.localeCompare( '8.1', 'en', { numeric: true } ) < 0 ) {
		throw new ToolError( `Broadsheet needs PHP 8.1 or later, and this is ${ version }.` );
	}
	const loaded = output( 'php', [ '-m' ] ).split( /\s+/ );
	const missing = Object.entries( EXTENSIONS ).filter( ( [ name ] ) => ! loaded.includes( name ) );
	if ( missing.length > 0 ) {
		install(
			`the PHP extensions ${ missing.map( ( [ name ] ) => name ).join( ', ' ) }`,
			missing.map( ( [ , name ] ) => `php${ version }-${ name }` ),
			'php'
		);
	}
}

export function ensureComposer() {
	if ( ! findProgram( 'composer' ) ) {
		install( 'Composer', [ 'composer', 'unzip' ], 'composer' );
	}
}

export function ensureMariaDb() {
	if ( ! findProgram( 'mariadbd' ) ) {
		install( 'MariaDB', [ 'mariadb-server' ], 'mariadb' );
	}
}

/** @return {string | undefined} The browser's path. CHROMIUM names another. */
export function findChromium() {
	const onMac = [ 'Google Chrome', 'Chromium' ].map(
		( name ) => `/Applications/${ name }.app/Contents/MacOS/${ name }`
	);
	return (
		process.env.CHROMIUM ||
		// The shell opens a page in two thirds of the time.
		findProgram( 'chromium-headless-shell', 'chromium', 'chromium-browser', 'google-chrome' ) ||
		onMac.find( ( path ) => existsSync( path ) )
	);
}

export function ensureChromium() {
	if ( ! findChromium() ) {
		install( 'Chromium', [ 'chromium-headless-shell', 'fonts-liberation' ], '--cask google-chrome' );
	}
}
