import { execFile } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { ROOT } from './paths.js';

/**
 * Writes the declarations of src/public and of what it refers to. The linter checks them, so this need not.
 *
 * @param {string} folder
 */
export async function writeDeclarations( folder ) {
	const options = '--declaration --emitDeclarationOnly --noCheck --strict --module preserve --target es2022';
	await promisify( execFile )(
		process.execPath,
		[
			'node_modules/typescript/bin/tsc',
			'src/public/index.ts',
			...options.split( ' ' ),
			...[ '--types', 'react', '--rootDir', 'src', '--outDir', folder ],
		],
		{ cwd: ROOT }
	);
	// Their imports have no extensions, which Node's resolution allows in CommonJS alone.
	writeFileSync( join( folder, 'package.json' ), '{ "type": "commonjs" }\n' );
}
