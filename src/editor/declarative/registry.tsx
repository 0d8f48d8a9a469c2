import { registerBlockType } from '@wordpress/blocks';
import { dispatch } from '@wordpress/data';
import { __, sprintf } from '@wordpress/i18n';
import { blockDefault } from '@wordpress/icons';
import { store as noticesStore } from '@wordpress/notices';
import type { ReactElement } from 'react';
import { messageOf } from '../../client/message';
import { pick, pickString } from '../../compiler/json';
import { blockNameOf, checkDefinition } from '../../declarative/definition';
import { readValues } from '../../declarative/values';
import { dataSources, definitions, type DataSource } from './definitions';
import { DeclarativeEdit } from './edit';

/** For a block that saves its attributes alone. */
export const PLAIN_SUPPORTS = {
	email: true,
	html: false,
	className: false,
	customClassName: false,
	customCSS: false,
	visibility: false,
};

/** A faulty definition is skipped with a notice, so that the add-on's other blocks still load. */
export function registerDeclarativeBlock( given: unknown ): boolean {
	try {
		const definition = checkDefinition( given );
		const name = blockNameOf( definition );
		if ( definitions.has( name ) ) {
			throw new Error( __( 'Another block has that type.', 'broadsheet' ) );
		}
		if ( pick( given, 'dataSource', 'onFetch' ) ) {
			registerDataSource( definition.type, pick( given, 'dataSource' ) as DataSource );
		}
		// Through JSON, which leaves out the functions that the worker cannot be sent.
		definitions.set( name, JSON.parse( JSON.stringify( definition ) ) );

		// With no type, WordPress keeps a saved value of any type, so a changed definition loses nothing.
		const attributes = Object.entries( readValues( definition.fields, {} ) ).map( ( [ key, value ] ) => [
			key,
			{ default: value },
		] );
		const metadata = {
			apiVersion: 3,
			name,
			title: definition.name,
			description: definition.description,
			category: 'widgets',
			attributes: Object.fromEntries( attributes ),
			supports: PLAIN_SUPPORTS,
		};
		registerBlockType( metadata, {
			icon: iconOf( pickString( given, 'icon' ) ),
			edit: DeclarativeEdit,
			save: () => null,
		} );
		return true;
	} catch ( error ) {
		dispatch( noticesStore ).createErrorNotice(
			sprintf(
				/* translators: 1: a block's type, 2: an error message. */
				__( 'The block “%1$s” was skipped. %2$s', 'broadsheet' ),
				pickString( given, 'type' ) ?? '',
				messageOf( error )
			)
		);
		return false;
	}
}

export function registerDataSource( type: string, source: DataSource ): void {
	if ( typeof source?.onFetch !== 'function' || ! source.label ) {
		throw new TypeError( 'A data source needs a label and an onFetch function.' );
	}
	dataSources.set( type, source );
}

// As an image, an SVG runs no script.
export function iconOf( icon = '' ): ReactElement {
	const svg = icon.includes( 'xmlns=' ) ? icon : icon.replace( '<svg', '<svg xmlns="http://www.w3.org/2000/svg"' );
	const src = icon.includes( '<svg' ) ? `data:image/svg+xml,${ encodeURIComponent( svg ) }` : icon;
	return src ? <img src={ src } alt="" width={ 24 } height={ 24 } /> : blockDefault;
}
