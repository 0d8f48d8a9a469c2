/** What becomes of a compiled email: one recipient's message, or a provider's template. */
import { pick } from '../compiler/json';
import { eachKey, object, oneOf, refuse, text } from '../defaults/check';
import type { TemplateEngine } from '../public';
import type { Engine } from '../templating/engine';
import { checkEngine } from '../templating/engine-check';
import { ENGINES } from '../templating/engines';
import { exportPlan, type ExportOptions } from '../templating/export';
import { personalize as fillPlan, type PersonalizeOptions } from '../templating/personalize';
import { PLAN_VERSION, type Message, type Plan } from '../templating/plan';
import { flag, recordOf } from './options';
import type { ExportedEmail } from './types';
import { toWarning } from './warnings';

export const DIALECTS: readonly string[] = ENGINES.map( ( { name } ) => name );

function planOf( email: { plan: Plan } ): Plan {
	const isPlan =
		pick( email, 'plan', 'version' ) === PLAN_VERSION &&
		[ 'subject', 'html', 'text' ].every( ( part ) => Array.isArray( pick( email, 'plan', part ) ) );
	return isPlan ? email.plan : refuse( 'email', 'the awaited result of compileEmail()' );
}

export function personalize( email: { plan: Plan }, data: object, options: PersonalizeOptions = {} ): Message {
	eachKey( { callbackSamples: recordOf( object ), ignoreScripts: flag }, options, 'options' );
	return fillPlan( planOf( email ), object( data, 'data' ), options );
}

/** Takes one of DIALECTS, or your own engine. Throws a CompileError for what that cannot express. */
export function exportEmail(
	email: { plan: Plan },
	dialect: string | TemplateEngine,
	options: ExportOptions = {}
): ExportedEmail {
	eachKey( { fields: recordOf( text ), constants: recordOf( text ) }, options, 'options' );
	const engine =
		typeof dialect === 'object'
			? checkEngine( dialect )
			: ( ENGINES[ DIALECTS.indexOf( oneOf( ...DIALECTS )( dialect, 'dialect' ) ) ] as Engine );
	const { warnings, ...message } = exportPlan( planOf( email ), engine, options );
	return { ...message, warnings: warnings.map( toWarning ) };
}
