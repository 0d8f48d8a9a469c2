import { store as blockEditorStore } from '@wordpress/block-editor';
import { useRegistry } from '@wordpress/data';
import { useEffect } from '@wordpress/element';
import type { Design } from '../../compiler/design';
import { useDesign } from '../store/hooks';
import { canvasCss, htmlPreviewCss } from './css';
import { sheetCss } from './theme-css';

/** The page, where the canvas may be, and each frame that shows blocks. */
const styleElements = new Set< HTMLStyleElement >();
const css = { design: '', markers: '' };

function adopt( page: Document ): void {
	const style = page.createElement( 'style' );
	style.textContent = css.design + css.markers;
	styleElements.add( style );
	page.head.append( style );
}

// Each frame announces itself, by a script that PHP enqueues for it.
window.addEventListener( 'broadsheet-canvas', ( event ) => adopt( ( event as CustomEvent< Document > ).detail ) );
adopt( document );

/** Keeps the canvas in the email's width, fonts and colours. */
export function useCanvasStyles(): void {
	const design = useDesign();
	useEffect( () => update( { design: canvasCss( design ) + sheetCss( design ) } ), [ design ] );
	useHtmlPreviewStyles( design );
}

/** An HTML block's preview is a frame that does not announce itself. It takes its styles from this setting. */
function useHtmlPreviewStyles( design: Design ): void {
	const registry = useRegistry();
	useEffect( () => {
		const styles = [ { css: htmlPreviewCss( design ) } ];
		const apply = () => {
			if ( registry.select( blockEditorStore ).getSettings().styles !== styles ) {
				registry.dispatch( blockEditorStore ).updateSettings( { styles } );
			}
		};
		apply();
		// The editor around puts its own back whenever any of its settings changes.
		return registry.subscribe( apply, blockEditorStore );
	}, [ design, registry ] );
}

/** Marks blocks with no work for each of them, which would slow typing. */
export const setMarkerCss = ( markers: string ) => update( { markers } );

function update( changes: Partial< typeof css > ): void {
	Object.assign( css, changes );
	for ( const style of styleElements ) {
		if ( style.ownerDocument.defaultView ) {
			style.textContent = css.design + css.markers;
		} else {
			styleElements.delete( style );
		}
	}
}
