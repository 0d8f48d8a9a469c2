import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../lib/paths.js';
import { ensureMariaDb, ensurePhp } from '../lib/system.js';
import { wordpressCore } from './downloads.js';
import { installSite } from './install.js';
import { serveMariaDb } from './servers.js';

/**
 * Installs a site that is not served, for PHP scripts to load.
 *
 * @param {string} scratch
 * @param {string} [socket] MariaDB's, in place of SQLite.
 * @return {NodeJS.ProcessEnv} An environment that names it.
 */
export function installBareSite( scratch, socket ) {
	ensurePhp();
	const dir = join( scratch, 'bare-site' );
	installSite( {
		dir,
		core: wordpressCore(),
		url: 'http://127.0.0.1',
		inboxUrl: '',
		smtpPort: 0,
		plugins: [ ROOT ],
		offline: true,
		socket,
	} );
	return { ...process.env, BROADSHEET_SITE: dir };
}

/**
 * The same on a MariaDB that syncs each write to disk, as a real site's does. It runs until stopServers().
 *
 * @param {string} scratch
 */
export async function installMariaDbSite( scratch ) {
	ensureMariaDb();
	mkdirSync( scratch, { recursive: true } );
	return installBareSite( scratch, await serveMariaDb( scratch, [ 'utf8mb4' ], true ) );
}
