import { store as blockEditorStore } from '@wordpress/block-editor';
import { serialize } from '@wordpress/blocks';
import { useSelect } from '@wordpress/data';
import { useCallback } from '@wordpress/element';
import { config } from '../../client/config';
import { inWorker } from '../../client/in-worker';
import type { RendererScript } from '../../compiler/types';
import { themeOf } from '../store';
import { useEmailSettings } from '../store/hooks';
import { useRequest } from '../use-request';

const TYPING_PAUSE = 300;

/** PHP prints these before this script. */
const renderers = ( window as { broadsheetRenderers?: Record< string, RendererScript > } ).broadsheetRenderers ?? {};

export const hasRenderer = ( name: string ) => Object.hasOwn( renderers, name );

/** The canvas shows a block's own edit component, so its renderer is run aside to see whether it fails. */
export function RendererFailure( { clientId, name }: { clientId: string; name: string } ) {
	const block = useSelect( ( select ) => select( blockEditorStore ).getBlock( clientId ), [ clientId ] );
	const [ { theme, brand, language, direction } ] = useEmailSettings();
	const load = useCallback( async () => {
		const settings = { theme, brand, language, direction };
		// Its own condition may depend on the blocks beside it.
		const alone = block ? [ { ...block, attributes: { ...block.attributes, metadata: undefined } } ] : [];
		return inWorker( 'findFailure', name, {
			content: serialize( alone ),
			settings,
			theme: themeOf( settings ),
			site: config.site,
			resolved: { renderers },
		} );
	}, [ name, block, theme, brand, language, direction ] );
	const { data: failure } = useRequest( load, TYPING_PAUSE );

	return failure ? (
		<p className="broadsheet-declarative__error" role="alert">
			{ failure }
		</p>
	) : null;
}
