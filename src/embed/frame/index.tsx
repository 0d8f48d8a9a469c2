import { registerCoreBlocks } from '@wordpress/block-library';
import type { BlockType } from '@wordpress/blocks';
import { dispatch, select, subscribe } from '@wordpress/data';
import domReady from '@wordpress/dom-ready';
import { createRoot } from '@wordpress/element';
import { addFilter } from '@wordpress/hooks';
import { __ } from '@wordpress/i18n';
import { config } from '../../client/config';
import { own, pickObject } from '../../compiler/json';
import { setBlockDefaults, setTemplateDefaults } from '../../editor/blocks/defaults';
import { removeWebOnlyStyles } from '../../editor/blocks/styles';
import { setMarkerCss } from '../../editor/canvas/frames';
import { registerDataSource, registerDeclarativeBlock } from '../../editor/declarative/registry';
import { setUpEditor } from '../../editor/set-up';
import { ensureFinished } from '../../editor/store/finishing';
import { toFailure } from '../channel';
import type { Setup } from '../types';
import { commands, embedHost, readJson } from './commands';
import { documentStore, draftOf } from './document';
import { allowsHtml, offerBlocks } from './limits';
import { atMostEvery } from './pacing';
import { connectToSite, embed, handlers, hasScope, host, reportFailure, setup, tellHost } from './session';
import { Shell } from './shell';
import { pickFilesForMedia } from './upload';
import './embed.css';

const CHANGE_INTERVAL = 300;
const DEFAULT_COLOR = '#2c4bd6';

/** What PHP adds to a block, such as its support for email, reaches the post editor by a private way. */
function withSiteDefinition( type: BlockType, name: string, deprecation: unknown ): BlockType {
	const definition = own( embed.types, name );
	const { attributes, supports, ...others } = pickObject( definition );
	// WordPress has filled in its defaults by now.
	const isDefault = ( value: unknown ) =>
		[ undefined, 1, 'block-default' ].includes( value as never ) ||
		( typeof value === 'object' && Object.keys( value ?? {} ).length === 0 );
	const given = Object.entries( type ).filter(
		( [ key, value ] ) => ! isDefault( value ) || others[ key ] === undefined
	);
	return deprecation || ! definition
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
	const color = primaryColor && CSS.supports( 'color', primaryColor ) ? primaryColor : DEFAULT_COLOR;
	const shades = [ 10, 20 ].map(
		( share ) => `--wp-admin-theme-color-darker-${ share }:color-mix(in srgb,${ color },#000 ${ share }%)`
	);
	// It reaches this page and the canvas alike.
	setMarkerCss(
		`body{--wp-admin-theme-color:${ color };${ shades.join( ';' ) }}.is-root-container{margin-top:56px!important}`
	);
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
	const tell = atMostEvery( CHANGE_INTERVAL, () => tellHost( 'change' ) );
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
	// Undo would otherwise take away the email that the host opened.
	dispatch( documentStore ).forgetPast();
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
domReady( () => void start( answer ).catch( ( error: unknown ) => tellHost( 'refused', toFailure( error ) ) ) );
