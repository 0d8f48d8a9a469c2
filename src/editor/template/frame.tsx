import { useEffect, useRef, useState } from '@wordpress/element';
import { REGION, type RegionView } from '../../compiler/template/types';

/** No script runs in it. A sandbox would do as much, but in Safari it also stops our listeners. */
const BLANK = `<!doctype html><meta http-equiv="Content-Security-Policy" content="script-src 'none'; object-src 'none'; frame-src 'none'; form-action 'none'; base-uri 'none'">`;

const FRAME_CSS = `html,body{height:auto!important;min-height:0!important;overflow:hidden!important}body{display:flow-root}
broadsheet-text[lines]{display:block}broadsheet-text:empty{display:inline-block;min-width:2em;min-height:1em}
[${ REGION }]{outline:0;cursor:pointer}[contenteditable]{cursor:text}
[${ REGION }]:hover:not(:has([${ REGION }]:hover)){outline:1px dashed #3858e9;outline-offset:1px}
[data-broadsheet-active]{outline:2px solid #3858e9!important;outline-offset:-1px}
[data-broadsheet-display]{text-decoration:underline dotted #b26200}`;

export interface FrameEvents {
	/** With no id, the click was beside every region. */
	onActivate: ( id?: string ) => void;
	onType: ( id: string, html: string ) => void;
}

interface Props extends FrameEvents {
	title: string;
	html: string;
	/** The HTML shows nothing but what was typed in the frame, where replacing it would lose the caret. */
	isEcho: boolean;
	regions: RegionView[];
	active?: string;
	onPage: ( page: Document ) => void;
}

const regionAt = ( target: EventTarget | null ) =>
	( target as Element | null )?.closest?.( `[${ REGION }]` ) ?? undefined;

/** A part of a template in a document of its own, so that its CSS and the editor's stay apart. */
export function PartFrame( { title, html, isEcho, regions, active, onPage, ...events }: Props ) {
	const [ page, setPage ] = useState< Document >();
	const [ height, setHeight ] = useState( 48 );
	const latest = useRef( { events, regions, isEcho } );
	latest.current = { events, regions, isEcho };

	useEffect( () => {
		if ( ! page ) {
			return;
		}
		if ( ! latest.current.isEcho || ! page.body.firstChild ) {
			show( page, html, latest.current.regions );
		}
		const observer = new ResizeObserver( () =>
			setHeight( Math.ceil( page.documentElement.getBoundingClientRect().height ) )
		);
		observer.observe( page.documentElement );
		return () => observer.disconnect();
	}, [ page, html ] );

	useEffect( () => {
		page?.querySelectorAll( `[${ REGION }]` ).forEach( ( element ) =>
			element.toggleAttribute( 'data-broadsheet-active', element.getAttribute( REGION ) === active )
		);
	}, [ page, html, active ] );

	const start = ( frame: HTMLIFrameElement ) => {
		if ( frame.contentDocument ) {
			listen( frame.contentDocument, frame, () => latest.current.events );
			setPage( frame.contentDocument );
			onPage( frame.contentDocument );
		}
	};
	return (
		<iframe
			title={ title }
			srcDoc={ BLANK }
			tabIndex={ -1 }
			style={ { height } }
			onLoad={ ( event ) => start( event.currentTarget ) }
		/>
	);
}

function show( page: Document, html: string, regions: RegionView[] ): void {
	const parsed = new window.DOMParser().parseFromString( `<!doctype html>${ html }`, 'text/html' );
	parsed.head.append( Object.assign( parsed.createElement( 'style' ), { textContent: FRAME_CSS } ) );
	for ( const { id } of regions.filter( ( region ) => region.html !== undefined ) ) {
		parsed.querySelector( `[${ REGION }="${ id }"]` )?.setAttribute( 'contenteditable', 'true' );
	}
	page.replaceChild( page.importNode( parsed.documentElement, true ), page.documentElement );
	page.execCommand( 'defaultParagraphSeparator', false, 'p' );
}

function listen( page: Document, frame: HTMLIFrameElement, events: () => FrameEvents ): void {
	const activate = ( { target }: Event ) =>
		events().onActivate( regionAt( target )?.getAttribute( REGION ) ?? undefined );
	page.addEventListener( 'mousedown', activate );
	page.addEventListener( 'focusin', ( event ) => regionAt( event.target ) && activate( event ) );
	page.addEventListener( 'click', ( event ) => event.preventDefault() );
	page.addEventListener( 'drop', ( event ) => event.preventDefault() );
	page.addEventListener( 'input', ( { target } ) => {
		const region = regionAt( target );
		if ( region ) {
			events().onType( region.getAttribute( REGION ) ?? '', region.innerHTML.replace( /\n[ \t]+/g, '\n' ) );
		}
	} );
	// Pasted text takes the template's look.
	page.addEventListener( 'paste', ( event ) => {
		event.preventDefault();
		const text = event.clipboardData?.getData( 'text/plain' ) ?? '';
		page.execCommand(
			'insertText',
			false,
			regionAt( event.target )?.hasAttribute( 'lines' ) ? text : text.replace( /\s*\n\s*/g, ' ' )
		);
	} );
	page.addEventListener( 'keydown', ( event ) => {
		const { key, code, keyCode, ctrlKey, metaKey, shiftKey, altKey } = event;
		if ( key === 'Enter' && ! regionAt( event.target )?.hasAttribute( 'lines' ) ) {
			event.preventDefault();
			page.execCommand( 'insertLineBreak' );
		} else if ( key === 'Escape' ) {
			frame.closest< HTMLElement >( '[data-block]' )?.focus();
		} else if ( ( ctrlKey || metaKey ) && /^[zys]$/i.test( key ) ) {
			// Undo, redo and save are the editor's.
			event.preventDefault();
			frame.dispatchEvent(
				new KeyboardEvent( 'keydown', {
					key,
					code,
					keyCode,
					ctrlKey,
					metaKey,
					shiftKey,
					altKey,
					bubbles: true,
					cancelable: true,
				} )
			);
		}
	} );
}
