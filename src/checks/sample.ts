import { isObject, merge } from '../compiler/json';
import type { Data } from '../templating/personalize';

const LINK = 'https://example.org/?broadsheet=u123456-0123456789abcdef01234567';

/** What every site gives. */
const SAMPLE: Data = {
	recipient: { email: 'reader@example.org', first_name: 'Sample', last_name: 'Reader' },
	links: { unsubscribe: LINK, web_version: LINK, profile: LINK, forward: LINK },
	site: { name: 'Site', tagline: 'Tagline', url: 'https://example.org/', timezone: 'UTC' },
	email: { subject: 'Subject', is_test: false },
};

const fieldsIn = ( data: object, prefix = '' ): string[] =>
	Object.entries( data ).flatMap( ( [ key, value ] ) =>
		isObject( value ) ? fieldsIn( value, `${ prefix }${ key }.` ) : [ prefix + key ]
	);

/** For checks with no site to ask: the caller's data over a sample's, and the fields that it makes known. */
export function sampleWith( given: Data = {} ): { data: Data; fields: string[] } {
	const data = merge( SAMPLE, given );
	return { data, fields: fieldsIn( data ) };
}
