import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { messageOf } from '../client/message';
import { blockNameOf, checkDefinition, type Definition } from '../declarative/definition';
import { InputError } from './errors';
import { readData, readInput } from './input';

const PACKAGED = fileURLToPath( new URL( '../blocks', import.meta.url ) );

/** The packaged declarative blocks, and those in the folders of each directory. A faulty one is skipped with a warning. */
export async function loadDefinitions( directories: string[] ): Promise< Record< string, Definition > > {
	const definitions: Record< string, Definition > = {};
	for ( const folder of [ PACKAGED, ...directories ].flatMap( blockFolders ) ) {
		try {
			const definition = await readDefinition( folder );
			if ( definition && blockNameOf( definition ) in definitions ) {
				throw new Error( `Another block has the type "${ definition.type }".` );
			}
			Object.assign( definitions, definition && { [ blockNameOf( definition ) ]: definition } );
		} catch ( error ) {
			process.stderr.write( `warning: ${ folder } was skipped. ${ messageOf( error ) }\n` );
		}
	}
	return definitions;
}

export function blockFolders( directory: string ): string[] {
	try {
		return readdirSync( directory )
			.toSorted()
			.map( ( name ) => join( directory, name ) )
			.filter( ( folder ) => existsSync( join( folder, 'block.json' ) ) );
	} catch ( error ) {
		throw new InputError( `Cannot read ${ directory }: ${ messageOf( error ) }` );
	}
}

/** Nothing for a WordPress block, whose block.json has neither a type nor fields. */
async function readDefinition( folder: string ): Promise< Definition | undefined > {
	const json = await readData( join( folder, 'block.json' ) );
	if ( ! ( 'type' in json || 'fields' in json ) ) {
		return undefined;
	}
	return checkDefinition( {
		...json,
		template: json.template ?? ( await readInput( join( folder, 'template.liquid' ) ) ),
	} );
}
