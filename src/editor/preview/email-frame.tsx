import { useEffect, useRef, useState } from '@wordpress/element';

/** The frame shares our origin, to keep its scroll position, and so must never be allowed script. */
const SANDBOX = 'allow-same-origin allow-popups allow-popups-to-escape-sandbox';
const POLICY = `<meta http-equiv="Content-Security-Policy" content="script-src 'none'; object-src 'none'; form-action 'none'"><base target="_blank">`;

const NO_IMAGES = `<meta http-equiv="Content-Security-Policy" content="img-src 'none'">`;

/** How a reader's email app is set. */
export interface Reading {
	isDark?: boolean;
	hidesImages?: boolean;
}

/** A frame follows the computer's own colour scheme, so the email's questions about it are answered here. */
function inScheme( html: string, scheme: string ): string {
	return html.replace( /<style[^]*?<\/style>/g, ( style ) =>
		style.replace( /\(\s*prefers-color-scheme\s*:\s*(\w+)\s*\)/g, ( _query, asked ) =>
			asked === scheme ? '(min-width:0)' : '(max-width:0)'
		)
	);
}

interface Props extends Reading {
	html: string;
	title: string;
	/** The width of the screen to imitate. It is scaled down to fit. */
	width: number;
	isThumbnail?: boolean;
}

export function EmailFrame( { html, title, width, isThumbnail, isDark, hidesImages }: Props ) {
	const holder = useRef< HTMLDivElement >( null );
	const scrolled = useRef( 0 );
	const [ scale, setScale ] = useState( 1 );

	useEffect( () => {
		const observer = new ResizeObserver( ( [ entry ] ) =>
			setScale( Math.min( 1, ( entry?.contentRect.width || width ) / width ) )
		);
		if ( holder.current ) {
			observer.observe( holder.current );
		}
		return () => observer.disconnect();
	}, [ width ] );

	const keepScrollPosition = ( view: Window | null ) => {
		view?.scrollTo( 0, scrolled.current );
		// A key in the frame would not reach the dialog around it.
		view?.addEventListener(
			'keydown',
			( { key, code } ) =>
				key === 'Escape' &&
				holder.current?.dispatchEvent( new KeyboardEvent( 'keydown', { key, code, bubbles: true } ) )
		);
		view?.addEventListener( 'scroll', () => ( scrolled.current = view.scrollY ) );
	};

	return (
		<div ref={ holder } className="broadsheet-frame" style={ { maxWidth: width } } aria-hidden={ isThumbnail }>
			<iframe
				title={ title }
				sandbox={ SANDBOX }
				srcDoc={ inScheme( html, isDark ? 'dark' : 'light' ).replace(
					'<head>',
					( head ) =>
						head +
						POLICY +
						( hidesImages ? NO_IMAGES : '' ) +
						( isThumbnail ? '<style>html{overflow:hidden}</style>' : '' )
				) }
				tabIndex={ isThumbnail ? -1 : undefined }
				onLoad={ ( event ) => keepScrollPosition( event.currentTarget.contentWindow ) }
				style={ { width, height: `${ 100 / scale }%`, transform: `scale(${ scale })` } }
			/>
		</div>
	);
}
