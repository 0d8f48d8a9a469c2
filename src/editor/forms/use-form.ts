import { useCallback, useRef, useState } from '@wordpress/element';
import { messageOf } from '../../client/message';
import type { JsonObject } from '../../compiler/json';
import { useRequest } from '../use-request';
import type { Form, FormField } from './schema';

const TYPING_PAUSE = 600;

/**
 * A form that the site makes from its values, and so asks for again as they change.
 * A change gives every value, as a submitted form would: PHP takes a missing one for an older release's.
 */
export function useForm(
	fetchForm: ( values: JsonObject ) => Promise< Form >,
	given: JsonObject,
	onChange: ( values: JsonObject ) => void
) {
	const request = useRequest(
		useCallback( () => fetchForm( given ), [ fetchForm, given ] ),
		TYPING_PAUSE
	);
	const [ failure, setFailure ] = useState< string >();
	// The controls stay when a value makes the form fail, so that it can be changed back.
	const form = useRef< Form | undefined >( undefined );
	form.current = request.data ?? form.current;
	const values = { ...form.current?.values, ...given };
	const latest = useRef( values );
	latest.current = values;

	const change = async ( { key, reloads }: FormField, value: unknown ) => {
		setFailure( undefined );
		if ( ! reloads ) {
			return onChange( { ...values, [ key ]: value } );
		}
		try {
			const [ before, after ] = await Promise.all( [
				fetchForm( values ),
				fetchForm( { ...values, [ key ]: value } ),
			] );
			const changed = Object.entries( after.values ).filter(
				( [ name, next ] ) => name === key || JSON.stringify( next ) !== JSON.stringify( before.values[ name ] )
			);
			onChange( { ...latest.current, [ key ]: value, ...Object.fromEntries( changed ) } );
		} catch ( error ) {
			setFailure( messageOf( error ) );
		}
	};
	return { sections: form.current?.sections, values, error: failure ?? request.error, change };
}
