import apiFetch from '@wordpress/api-fetch';
import { addFilter } from '@wordpress/hooks';
import { __ } from '@wordpress/i18n';
import type { ReactElement } from 'react';
import { messageOf } from '../../client/message';
import { notify } from '../../editor/blocks/notify';
import { checkImage } from './limits';
import { hasScope, host, reportFailure, setup } from './session';

interface Media {
	id?: number;
	url: string;
	alt: string;
	type: 'image';
}

interface Request {
	filesList: Iterable< File >;
	onFileChange: ( media: Media[] ) => void;
	onError?: ( message: string ) => void;
}

const hostStores = () => setup.callbacks.includes( 'onImageUpload' );

/** A host that stores images itself decides who may. */
export const canUpload = () => hostStores() || hasScope( 'upload' );

async function upload( file: File ): Promise< Media > {
	checkImage( file );
	const body = new FormData();
	body.append( 'file', file );
	const stored = hostStores()
		? { url: await host.call< string >( 'upload', file ) }
		: await apiFetch< Pick< Media, 'id' | 'url' > >( {
				path: '/broadsheet/v1/embed/images',
				method: 'POST',
				body,
			} );
	if ( ! /^https?:\/\//.test( stored.url ) ) {
		throw { code: 'invalid_image', message: __( 'The image was not given a full address.', 'broadsheet' ) };
	}
	return { ...stored, alt: '', type: 'image' };
}

export function mediaUpload( { filesList, onFileChange, onError }: Request ): void {
	Promise.all( [ ...filesList ].map( upload ) ).then( onFileChange, ( error: unknown ) => {
		reportFailure( error );
		onError?.( messageOf( error ) );
	} );
}

/** There is no media library here. Our own fields get a file picker for it; WordPress's blocks have one already. */
function FilePicker( props: {
	gallery?: unknown;
	onSelect: ( media: Media ) => void;
	render: ( props: { open: () => void } ) => ReactElement;
} ) {
	const open = () => {
		const input = Object.assign( document.createElement( 'input' ), { type: 'file', accept: 'image/*' } );
		input.onchange = () =>
			mediaUpload( {
				filesList: [ ...( input.files ?? [] ) ],
				onFileChange: ( [ media ] ) => media && props.onSelect( media ),
				onError: ( message ) => notify( __( 'The image was not added.', 'broadsheet' ), message ),
			} );
		input.click();
	};
	return 'gallery' in props ? null : props.render( { open } );
}

export function pickFilesForMedia(): void {
	addFilter( 'editor.MediaUpload', 'broadsheet/embed', () => FilePicker );
}
