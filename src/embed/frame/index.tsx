import { registerCoreBlocks } from '@wordpress/block-library';
import type { BlockType } from '@wordpress/blocks';
import { throttle } from '@wordpress/compose';
import { dispatch, select, subscribe } from '@wordpress/data';
import domReady from '@wordpress/dom-ready';
import { createRoot } from '@wordpress/element';
import { addFilter } from '@wordpress/hooks';
import { __ } from '@wordpress/i18n';
import { config } from '../../client/config';
import { own, pickObject } from '../../compiler/json';
import { setBlockDefaults, setTemplateDefaults } from '../../editor/blocks/defaults';
import { removeWebOnlyStyles } from '../../editor/blocks/styles';
import { registerDataSource, registerDeclarativeBlock } from '../../editor/declarative/registry';
import { setUpEditor } from '../../editor/set-up';
import { ensureFinished } from '../../editor/store/finishing';
import { toFailure } from '../channel';
import type { Setup } from '../types';
import { commands, embedHost, readJson } from './commands';
import { documentStore, draftOf } from './document';
import { allowsHtml, offerBlocks } from './limits';
import { connectToSite, embed, handlers, hasScope, host, reportFailure, setup, tellHost } from './session';
import { Shell } from './shell';
import { pickFilesForMedia } from './upload';
import './embed.css';

const CHANGE_INTERVAL = 300;

/** What PHP adds to a block, such as its support for email, reaches the post editor by a private way. */
function withSiteDefinition( type: BlockType, name: string, deprecation: unknown ): BlockType {
	const { attributes, supports, ...others } = pickObject( own( embed.types, name ) );
	const given = Object.entries( type ).filter( ( [ , value ] ) => value !== undefined && value !== 'block-default' );
	return deprecation || ! supports
		? type
		: {
				name,
				...others,
				...Object.fromEntries( given ),
				attributes: { ...pickObject( attributes ), ...type.attributes },
				supports: { ...pickObject( supports ), ...type.supports },
			};
}

function applyBranding( { primaryColor, fontFamily, poweredBy }: Setup[ 'branding' ] = {} ): void {
	const { style } = document.body;
	for ( const suffix of primaryColor && CSS.supports( 'color', primaryColor )
		? [ '', '-darker-10', '-darker-20' ]
		: [] ) {
		style.setProperty(
			`--wp-admin-theme-color${ suffix }`,
			suffix ? `color-mix(in srgb, ${ primaryColor }, #000 15%)` : `${ primaryColor }`
		);
	}
	style.setProperty( '--broadsheet-font', fontFamily ?? null );
	const ours = config.themes[ config.defaultTheme ];
	if ( ours && poweredBy === false ) {
		ours.title = __( 'Classic', 'broadsheet' );
	}
}

function applySetup(): void {
	applyBranding( setup.branding );
	setup.customBlocks.forEach( ( { ...definition } ) =>
		registerDeclarativeBlock( { ...definition, dataSource: undefined } )
	);
	for ( const [ type, label ] of Object.entries( setup.dataSources ) ) {
		registerDataSource( type, { label, onFetch: ( context ) => host.call( 'fetch', type, context ) } );
	}
	setBlockDefaults( setup.blockDefaults ?? {} );
	setTemplateDefaults( setup.templateDefaults ?? {} );
	offerBlocks();
	// The source view and the export menu follow "read", and importing HTML follows "write".
	config.permissions.codeEditor.read = hasScope( 'export' );
	config.permissions.codeEditor.write &&= allowsHtml();
}

function reportChanges(): void {
	const tell = throttle( () => tellHost( 'change' ), CHANGE_INTERVAL );
	let last = select( documentStore ).getDraft();
	subscribe( () => {
		const draft = select( documentStore ).getDraft();
		if ( draft.blocks !== last.blocks || draft.settings !== last.settings ) {
			last = draft;
			tell();
		}
	}, documentStore );
}

async function start( answer: Promise< Setup > ): Promise< void > {
	registerCoreBlocks();
	removeWebOnlyStyles();
	Object.assign( setup, await answer );
	applySetup();
	dispatch( documentStore ).open( draftOf( readJson( embed.document ) ) );
	try {
		if ( setup.json ) {
			commands.loadJson( setup.json );
		} else if ( embed.document.content ) {
			ensureFinished();
		} else {
			embedHost.begin();
		}
	} catch ( error ) {
		reportFailure( error );
	}
	Object.assign( handlers, commands );
	reportChanges();
	createRoot( document.getElementById( 'broadsheet-embed' ) as HTMLElement ).render( <Shell /> );
}

const answer = host.call< Setup >( 'setup' );
connectToSite();
addFilter( 'blocks.registerBlockType', 'broadsheet/site-definition', withSiteDefinition, 0 );
setUpEditor( embedHost );
pickFilesForMedia();
// After the scripts of add-ons.
domReady(
	() =>
		void start( answer ).catch( ( error: unknown ) =>
			tellHost( 'refused', toFailure( error ) )
		)
);
