import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { messageOf } from '../client/message';
import { own, pickObject, pickString, type JsonObject } from '../compiler/json';
import { CompileError } from '../compiler/problems';
import { loadScripts, type Scripts } from '../compiler/scripted/load';
import type { RendererScript, Sources } from '../compiler/types';
import { blockFolders } from './definitions';
import { InputError } from './errors';
import { readData, readInput } from './input';

type Renderers = Record< string, RendererScript >;

/** The renderers that the block folders in each directory name, by block name. */
export async function loadRenderers( directories: string[] ): Promise< Renderers > {
	const renderers: Renderers = {};
	for ( const folder of directories.flatMap( blockFolders ) ) {
		// One that cannot be read names no renderer, so sync refuses the emails that need it.
		const json = await readData( join( folder, 'block.json' ) ).catch( (): JsonObject => ( {} ) );
		const name = pickString( json, 'name' );
		if ( name && json.emailRenderer !== undefined ) {
			renderers[ name ] ??= await readRenderer( folder, json );
		}
	}
	return renderers;
}

async function readRenderer( folder: string, json: JsonObject ): Promise< RendererScript > {
	const attributes = pickObject( json, 'attributes' );
	try {
		const file = /^file:(.+\.c?js)$/.exec( pickString( json, 'emailRenderer' ) ?? '' )?.[ 1 ];
		if ( ! file ) {
			throw new InputError( 'Its "emailRenderer" must name a script, such as "file:./render.js".' );
		}
		// As the site reads it, so that a checkout with other line ends is the same version.
		const source = ( await readInput( join( folder, file ) ) ).replace( /\r\n?/g, '\n' );
		return { hash: createHash( 'sha256' ).update( source ).digest( 'hex' ), attributes, source };
	} catch ( error ) {
		process.stderr.write( `warning: ${ folder }: ${ messageOf( error ) }\n` );
		return { hash: '', attributes };
	}
}

/** The local scripts for a site's email. The site's own copies are never run here. */
export function scriptsFor( { resolved }: Sources, local: Renderers ): Scripts {
	for ( const [ block, { hash } ] of Object.entries( resolved?.renderers ?? {} ) ) {
		const ours = own( local, block );
		if ( ours?.hash !== hash ) {
			throw new CompileError( { code: ours?.hash ? 'renderer-differs' : 'missing-renderer', block } );
		}
	}
	return loadScripts( local );
}
