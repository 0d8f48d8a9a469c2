import { check, inspect } from '../checks';
import { checkRule, errorsFirst, runRules } from '../checks/run';
import { sampleWith } from '../checks/sample';
import { eachKey, listOf, object } from '../defaults/check';
import type { CheckRule, Finding } from '../public';
import { RENDER_OPTIONS } from './options';
import { prepare } from './sources';
import type { CheckOptions, EmailContent } from './types';
import { toWarning } from './warnings';

const CHECK_OPTIONS = { ...RENDER_OPTIONS, data: object, rules: listOf( ( rule ) => checkRule( rule as CheckRule ) ) };

const loadSupport = async () => ( await import( 'caniemail/caniemail.json' ) ).default;

/** Errors come first. Content that cannot be compiled is a finding too. */
export async function checkEmail( content: EmailContent, options: CheckOptions = {} ): Promise< Finding[] > {
	eachKey< unknown >( CHECK_OPTIONS, options, 'options' );
	const { sources, scripts, problems } = await prepare( content, options );
	const email = await inspect( sources, sampleWith( options.data ), scripts );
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
