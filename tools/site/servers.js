/** The servers of a local site. Each listens on loopback, or on a socket file, alone. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { openSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { userInfo } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { ROOT } from '../lib/paths.js';
import { findProgram, output, run, ToolError } from '../lib/shell.js';

export const HOST = '127.0.0.1';
const START_SECONDS = 60;

/** @type {Set<import('node:child_process').ChildProcess>} */
const running = new Set();

/** @param {import('node:child_process').ChildProcess} child */
function kill( child ) {
	// PHP's server does not stop its workers.
	const workers = output( 'pgrep', [ '-P', String( child.pid ) ] )
		.split( '\n' )
		.filter( Boolean );
	child.kill();
	for ( const pid of workers ) {
		try {
			process.kill( Number( pid ) );
		} catch {
			// It has ended already.
		}
	}
}

process.on( 'exit', () => running.forEach( kill ) );
for ( const signal of [ 'SIGINT', 'SIGTERM', 'SIGHUP' ] ) {
	process.on( signal, () => process.exit( 130 ) );
}

export async function stopServers() {
	await Promise.all(
		[ ...running ].map( ( child ) => {
			kill( child );
			return once( child, 'exit' );
		} )
	);
}

/**
 * @param {number} [wanted]
 * @return {Promise<number | undefined>} That port if it is free; with none, any free one.
 */
async function tryPort( wanted = 0 ) {
	const server = createServer().listen( wanted, HOST );
	try {
		await once( server, 'listening' );
	} catch {
		return undefined;
	}
	const { port } = /** @type {import('node:net').AddressInfo} */ ( server.address() );
	await once( server.close(), 'close' );
	return port;
}

/** @param {number} [preferred] */
export async function freePort( preferred ) {
	return ( await tryPort( preferred ) ) ?? ( await tryPort() ) ?? 0;
}

/**
 * @param {string[]}                          command
 * @param {import('node:net').NetConnectOpts} address Where it answers once it is up.
 * @param {string}                            log
 * @param {NodeJS.ProcessEnv}                 [env]
 */
async function serve( [ program = '', ...args ], address, log, env ) {
	const file = openSync( log, 'a' );
	const child = spawn( program, args, { stdio: [ 'ignore', file, file ], env: { ...process.env, ...env } } );
	running.add( child );
	child.on( 'exit', () => running.delete( child ) );

	for ( let tries = 0; tries < START_SECONDS * 10 && running.has( child ); tries++ ) {
		const socket = connect( address );
		try {
			await once( socket, 'connect' );
			return;
		} catch {
			await sleep( 100 );
		} finally {
			socket.destroy();
		}
	}
	throw new ToolError( `${ program } did not start. See ${ log }` );
}

/**
 * @param {string} dir
 * @param {number} port
 */
export function serveSite( dir, port ) {
	const settings = [
		'opcache.enable_cli=1',
		'opcache.revalidate_freq=0',
		'memory_limit=256M',
		'upload_max_filesize=32M',
		'post_max_size=32M',
	];
	const command = [
		'php',
		...settings.flatMap( ( setting ) => [ '-d', setting ] ),
		'-S',
		`${ HOST }:${ port }`,
		'-t',
		dir,
	];
	return serve( command, { host: HOST, port }, join( dir, 'server.log' ), { PHP_CLI_SERVER_WORKERS: '4' } );
}

/**
 * @param {string} dir
 * @param {number} smtpPort
 * @param {number} webPort
 */
export function serveInbox( dir, smtpPort, webPort ) {
	const options = { ip: HOST, smtp: smtpPort, 'web-ip': HOST, web: webPort, 'mail-directory': join( dir, 'mail' ) };
	const args = Object.entries( options ).flatMap( ( [ name, value ] ) => [ `--${ name }`, String( value ) ] );
	return serve(
		[ process.execPath, join( ROOT, 'node_modules/.bin/maildev' ), ...args ],
		{ host: HOST, port: webPort },
		join( dir, 'inbox.log' )
	);
}

/**
 * @param {string}   dir
 * @param {string[]} charsets    A database is made for each, and named for it.
 * @param {boolean}  [isDurable]
 * @return {Promise<string>} The server's socket.
 */
export async function serveMariaDb( dir, charsets, isDurable = false ) {
	const socket = join( dir, 'mariadb.sock' );
	const common = [ '--no-defaults', `--datadir=${ join( dir, 'mariadb' ) }`, `--user=${ userInfo().username }` ];
	run( 'mariadb-install-db', [ ...common, '--auth-root-authentication-method=normal', '--skip-test-db' ], {
		stdio: 'ignore',
	} );
	await serve(
		[
			findProgram( 'mariadbd' ) ?? '',
			...common,
			'--skip-networking',
			`--socket=${ socket }`,
			`--innodb-flush-log-at-trx-commit=${ Number( isDurable ) }`,
		],
		{ path: socket },
		join( dir, 'mariadb.log' )
	);
	const statements = charsets.map( ( charset ) => `CREATE DATABASE ${ charset } CHARACTER SET ${ charset };` );
	run( 'mariadb', [ '--no-defaults', `--socket=${ socket }`, '--user=root', '-e', statements.join( ' ' ) ] );
	return socket;
}
