import apiFetch from '@wordpress/api-fetch';
import { useCallback, useState } from '@wordpress/element';
import { decodeEntities } from '@wordpress/html-entities';
import { addQueryArgs } from '@wordpress/url';
import { useRequest } from './use-request';

const TYPING_PAUSE = 250;

interface Found {
	id: number;
	title: string;
}

/** The public posts that match what was typed, and a way to set that. */
export function usePostSearch(): [ Found[], ( search: string ) => void ] {
	const [ search, setSearch ] = useState( '' );
	const load = useCallback( async () => {
		const found = await apiFetch< Found[] >( {
			path: addQueryArgs( '/wp/v2/search', { search, per_page: 20, _fields: 'id,title' } ),
		} );
		return found.map( ( { id, title } ) => ( { id, title: decodeEntities( title ) } ) );
	}, [ search ] );
	return [ useRequest( load, TYPING_PAUSE ).data ?? [], setSearch ];
}
