import { useEffect, useRef, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { BUTTONS, REGION, type RegionView } from '../../compiler/template/types';
import { canWrite, canWriteText } from '../permissions/can';
import { typePlainly } from '../permissions/plain-typing';
import { addChips, CHIP_CSS, htmlWithoutChips, selectChip } from './chips';

/** No script runs in it. A sandbox would do as much, but in Safari it also stops our listeners. */
const BLANK = `<!doctype html><meta http-equiv="Content-Security-Policy" content="script-src 'none'; object-src 'none'; frame-src 'none'; form-action 'none'; base-uri 'none'">`;

const FRAME_CSS = `html,body{height:auto!important;min-height:0!important;overflow:hidden!important}body{display:flow-root}
broadsheet-text[lines]{display:block}broadsheet-text:empty,${ BUTTONS }:not(:has(*)){display:inline-block;min-width:2em;min-height:1em}
body:hover :is(broadsheet-text:empty,${ BUTTONS }:not(:has(*))){outline:1px dashed #949494;outline-offset:-1px}
img[data-broadsheet-empty]{height:32px!important;min-width:32px;background:repeating-linear-gradient(135deg,#8883 0 1px,#0000 0 8px)}
[${ REGION }]{outline:0;cursor:pointer}[contenteditable]{cursor:text}
[${ REGION }]:hover:not(:has([${ REGION }]:hover)){outline:1px dashed #3858e9;outline-offset:1px}
[data-broadsheet-active]{outline:2px solid #3858e9!important;outline-offset:-1px}
[data-broadsheet-display]{text-decoration:underline dotted #b26200}${ CHIP_CSS }`;

/** How long a change to a frame counts as the result of an undo that was asked for in it. */
const UNDO_WAIT = 2000;

const CLEAR_PIXEL = 'data:image/gif;base64,R0lGODlhAQABAIAAAAAAAP///yH5BAEAAAAALAAAAAABAAEAAAIBRAA7';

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

/** A click on a button's padding means that button, and not its group. */
function regionMeant( target: EventTarget | null ): Element | undefined {
	const region = regionAt( target );
	const item = region?.matches( BUTTONS ) && ( target as Element ).closest( `${ BUTTONS } > *` );
	return ( item && item.querySelector( `[${ REGION }]` ) ) || region;
}

/** Puts the caret at the end of a region, if it takes text. */
export function focusRegion( page: Document, id: string ): void {
	const region = page.querySelector< HTMLElement >( `[${ REGION }="${ id }"]` );
	region?.focus();
	if ( region?.isContentEditable ) {
		let last: Element = region;
		while ( last.lastElementChild?.matches( 'p, div, ul, ol, li, h1, h2, h3, h4, h5, h6' ) ) {
			last = last.lastElementChild;
		}
		page.getSelection()?.collapse( last, last.childNodes.length );
	}
}

/** A part of a template in a document of its own, so that its CSS and the editor's stay apart. */
export function PartFrame( { title, html, isEcho, regions, active, onPage, ...events }: Props ) {
	const [ page, setPage ] = useState< Document >();
	const [ height, setHeight ] = useState( 48 );
	const latest = useRef( { events, isEcho } );
	latest.current = { events, isEcho };

	useEffect( () => {
		if ( ! page ) {
			return;
		}
		if ( ! latest.current.isEcho || ! page.body.firstChild ) {
			show( page, html, regions );
		}
		// Rounding up would show a line of the page between two modules.
		const observer = new ResizeObserver( () =>
			setHeight( Math.floor( page.documentElement.getBoundingClientRect().height ) )
		);
		observer.observe( page.documentElement );
		return () => observer.disconnect();
	}, [ page, html, regions ] );

	useEffect( () => {
		page?.querySelectorAll( `[${ REGION }]` ).forEach( ( element ) =>
			element.toggleAttribute( 'data-broadsheet-active', element.getAttribute( REGION ) === active )
		);
	}, [ page, html, regions, active ] );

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
	// Tab goes from region to region. A link inside a text is saved with it, and so must stay as it is.
	parsed
		.querySelectorAll( `a:not([${ REGION }] a), a:has([${ REGION }])` )
		.forEach( ( link ) => link.setAttribute( 'tabindex', '-1' ) );
	for ( const region of regions.filter( ( { kind } ) => kind !== 'buttons' ) ) {
		const element = parsed.querySelector( `[${ REGION }="${ region.id }"]` );
		element?.setAttribute( 'tabindex', '0' );
		if ( region.html !== undefined ) {
			element?.setAttribute( 'contenteditable', String( canWriteText() ) );
		} else if ( element?.matches( 'img:not([src])' ) ) {
			Object.assign( element, {
				src: CLEAR_PIXEL,
				title: __( 'No image. The email has none here.', 'broadsheet' ),
			} );
			element.toggleAttribute( 'data-broadsheet-empty' );
		}
	}
	addChips( parsed );
	const focused = page.hasFocus() ? page.activeElement?.getAttribute( REGION ) : page.body.dataset.undoneIn;
	page.replaceChild( page.importNode( parsed.documentElement, true ), page.documentElement );
	page.execCommand( 'defaultParagraphSeparator', false, 'p' );
	if ( focused ) {
		focusRegion( page, focused );
	}
}

function listen( page: Document, frame: HTMLIFrameElement, events: () => FrameEvents ): void {
	const activate = ( { target }: Event ) =>
		events().onActivate( regionMeant( target )?.getAttribute( REGION ) ?? undefined );
	page.addEventListener( 'mousedown', activate );
	page.addEventListener( 'focusin', ( event ) => regionAt( event.target ) && activate( event ) );
	page.addEventListener( 'click', ( event ) => {
		event.preventDefault();
		selectChip( event.target as Element | null );
	} );
	page.addEventListener( 'drop', ( event ) => event.preventDefault() );
	page.addEventListener( 'input', ( { target } ) => {
		const region = regionAt( target );
		if ( region ) {
			events().onType(
				region.getAttribute( REGION ) ?? '',
				htmlWithoutChips( region ).replace( /\n[ \t]+/g, '\n' )
			);
		}
	} );
	// Pasted text takes the template's look.
	page.addEventListener( 'paste', ( event ) => {
		event.preventDefault();
		const text = event.clipboardData?.getData( 'text/plain' ) ?? '';
		const lines = regionAt( event.target )?.closest( '[lines]' );
		if ( lines && ! canWrite( 'content' ) ) {
			typePlainly( lines, text );
		} else {
			page.execCommand( 'insertText', false, lines ? text : text.replace( /\s*\n\s*/g, ' ' ) );
		}
	} );
	page.addEventListener( 'keydown', ( event ) => {
		const { key, code, keyCode, ctrlKey, metaKey, shiftKey, altKey } = event;
		if ( key === 'Enter' && ! ( regionAt( event.target )?.hasAttribute( 'lines' ) && canWrite( 'content' ) ) ) {
			event.preventDefault();
			page.execCommand( 'insertLineBreak' );
		} else if ( key === 'Escape' ) {
			frame.closest< HTMLElement >( '[data-block]' )?.focus();
		} else if ( ( ( ctrlKey || metaKey ) && /^[zys]$/i.test( key ) ) || ( altKey && key === 'F10' ) ) {
			// Undo, redo, save and the way to the toolbar are the editor's.
			event.preventDefault();
			if ( /^[zy]$/i.test( key ) ) {
				// WordPress 6.6 then moves the caret to the text that was edited before this one.
				const { dataset } = page.body;
				dataset.undoneIn = regionAt( event.target )?.getAttribute( REGION ) ?? '';
				setTimeout( () => delete dataset.undoneIn, UNDO_WAIT );
			}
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
