import { useEffect } from '@wordpress/element';
import { useDesign } from '../store/hooks';
import { canvasCss } from './css';
import { sheetCss } from './theme-css';

/** The page, where the canvas may be, and each frame that shows blocks. */
const styleElements = new Set< HTMLStyleElement >();
let currentCss = '';

function adopt( page: Document ): void {
	const style = page.createElement( 'style' );
	style.textContent = currentCss;
	styleElements.add( style );
	page.head.append( style );
}

// Each frame announces itself, by a script that PHP enqueues for it.
window.addEventListener( 'broadsheet-canvas', ( event ) => adopt( ( event as CustomEvent< Document > ).detail ) );
adopt( document );

/** Keeps the canvas in the email's width, fonts and colours. */
export function useCanvasStyles(): void {
	const design = useDesign();
	useEffect( () => {
		currentCss = canvasCss( design ) + sheetCss( design );
		for ( const style of styleElements ) {
			if ( style.ownerDocument.defaultView ) {
				style.textContent = currentCss;
			} else {
				styleElements.delete( style );
			}
		}
	}, [ design ] );
}
