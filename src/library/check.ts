import { check, inspect } from '../checks';
import { checkRule, errorsFirst, runRules } from '../checks/run';
import { isObject, merge } from '../compiler/json';
import { eachKey, listOf, object } from '../defaults/check';
import type { CheckRule, Finding } from '../public';
import { RENDER_OPTIONS } from './options';
import { prepare } from './sources';
import type { CheckOptions, EmailContent } from './types';
import { toWarning } from './warnings';

const LINK = 'https://example.org/?broadsheet=u123456-0123456789abcdef01234567';

/** What every site gives. */
const SAMPLE = {
	recipient: { email: 'reader@example.org', first_name: 'Sample', last_name: 'Reader' },
	links: { unsubscribe: LINK, web_version: LINK, profile: LINK, forward: LINK },
	site: { name: 'Site', tagline: 'Tagline', url: 'https://example.org/', timezone: 'UTC' },
	email: { subject: 'Subject', is_test: false },
};

const CHECK_OPTIONS = { ...RENDER_OPTIONS, data: object, rules: listOf( ( rule ) => checkRule( rule as CheckRule ) ) };

const fieldsIn = ( data: object, prefix = '' ): string[] =>
	Object.entries( data ).flatMap( ( [ key, value ] ) =>
		isObject( value ) ? fieldsIn( value, `${ prefix }${ key }.` ) : [ prefix + key ]
	);

const loadSupport = async () => ( await import( 'caniemail/caniemail.json' ) ).default;

/** Errors come first. Content that cannot be compiled is a finding too. */
export async function checkEmail( content: EmailContent, options: CheckOptions = {} ): Promise< Finding[] > {
	eachKey< unknown >( CHECK_OPTIONS, options, 'options' );
	const { sources, scripts, problems } = await prepare( content, options );
	const data = merge( SAMPLE, options.data ?? {} );
	const email = await inspect( sources, { data, fields: fieldsIn( data ) }, scripts );
	return errorsFirst( [
		// The compiler never sees these, so its rule cannot tell of them.
		...problems.map( ( { block, ...problem } ): Finding => ( {
			rule: 'unrenderable-block',
			severity: problem.code === 'custom-block-omitted' ? 'error' : 'warning',
			message: toWarning( problem ).message,
			...( block && { block } ),
		} ) ),
		...( await check( email, loadSupport ) ),
		...( await runRules( options.rules ?? [], email ) ),
	] );
}
