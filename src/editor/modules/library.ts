/** The site's modules, and add-ons' say in saving and deleting them. */
import apiFetch from '@wordpress/api-fetch';
import { parse } from '@wordpress/blocks';
import { __ } from '@wordpress/i18n';
import { addQueryArgs } from '@wordpress/url';
import { config } from '../../client/config';
import { siteRest } from '../../client/site-rest';
import { escapeText } from '../../compiler/html/escape';
import type { ModuleData, ModuleValidation } from '../../public';

export const MODULE_BLOCK = 'broadsheet/module';
export const MODULES_PATH = '/wp/v2/broadsheet-modules';
export const PAGE_SIZE = 12;

export interface Details {
	name: string;
	markup: string;
	folder: string;
	category: string;
	isSynced: boolean;
}

export interface Module extends Details {
	id: number;
	type: ModuleData[ 'type' ];
	isWritable: boolean;
}

export interface Library {
	folders: { name: string; key: string; isWritable: boolean }[];
	categories: { id: number; name: string }[];
}

export interface Usage {
	emails: { id: number; title: string; url: string; isSent: boolean }[];
	/** How many more there are, which this user cannot open. */
	hidden: number;
}

type Item = { id: number; module: Omit< Module, 'id' > };

const validations: ModuleValidation[] = [];
const fromItem = ( { id, module }: Item ): Module => ( { id, ...module } );

export const addValidation = ( validation: ModuleValidation ) => void validations.push( { ...validation } );
export const loadLibrary = () => siteRest< Library >( 'GET', 'library' );
export const loadUsage = ( id: number ) => siteRest< Usage >( 'GET', `modules/${ id }/usage` );
export const referenceTo = ( id: number ) => `<!-- wp:${ MODULE_BLOCK } {"ref":${ id }} /-->`;

export const loadModule = ( id: number ) =>
	apiFetch< Item >( { path: `${ MODULES_PATH }/${ id }?_fields=id,module` } ).then( fromItem );

export async function findModules( query: { search: string; folder: string; category: string; page: number } ) {
	const { page, ...filters } = query;
	// One more tells whether there is a next page.
	const paging = { offset: page * PAGE_SIZE, per_page: PAGE_SIZE + 1, orderby: 'title', order: 'asc' };
	const path = addQueryArgs( MODULES_PATH, { ...filters, ...paging, _fields: 'id,module' } );
	return ( await apiFetch< Item[] >( { path } ) ).map( fromItem );
}

function dataOf( { id, name, markup, isSynced }: Details & { id?: number } ): ModuleData {
	const names = parse( markup )
		.map( ( block ) => block.name )
		.join();
	const other = /^core\/(?:columns|media-text)$/.test( names ) ? 'STRUCTURE' : 'CONTAINER';
	return { id, name, html: markup, type: /^core\/(?:group|cover)$/.test( names ) ? 'STRIPE' : other, isSynced };
}

export async function validateSave( module: Details & { id?: number } ): Promise< void > {
	for ( const { validateModuleSave } of validations ) {
		const result = validateModuleSave ? await validateModuleSave( dataOf( module ) ) : { canSave: true };
		if ( ! result?.canSave ) {
			throw new Error( result?.errorMessage || __( 'This module cannot be saved.', 'broadsheet' ) );
		}
	}
}

/** A saved module's blocks are changed in the editor, and not here. */
export async function saveModule( module: Details & { id?: number } ): Promise< Module > {
	await validateSave( module );
	const { id, name, markup, folder, category, isSynced } = module;
	const data = {
		title: escapeText( name ),
		content: id ? undefined : markup,
		module: { folder, category, isSynced },
		email: config.emailId,
	};
	return fromItem( await apiFetch< Item >( { path: `${ MODULES_PATH }/${ id ?? '' }`, method: 'POST', data } ) );
}

export async function deleteModule( module: Module ): Promise< void > {
	for ( const { validateModuleDelete } of validations ) {
		const result = validateModuleDelete
			? await validateModuleDelete( { ...dataOf( module ), id: module.id } )
			: { ok: true };
		if ( ! result?.ok ) {
			throw new Error( result?.errorMessage || __( 'This module cannot be deleted.', 'broadsheet' ) );
		}
	}
	await apiFetch( { path: `${ MODULES_PATH }/${ module.id }`, method: 'DELETE' } );
}
