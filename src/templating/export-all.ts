import { __ } from '@wordpress/i18n';
import { describeProblem } from '../compiler/problems';
import type { Engine } from './engine';
import { exportPlan, type ExportOptions } from './export';
import type { Message, Plan } from './plan';

/** Each is about as large as the email, and all go to the site in one request. */
const MAX_LENGTH = 500_000;

/** What the site knows that no provider does. */
export interface SiteFacts {
	fields: { name: string; providers?: Record< string, string > }[];
	site: Record< string, unknown >;
}

export type Exports = Record< string, ( Message & { warnings: string[] } ) | { error: string } >;

export function optionsFor( dialect: string, { fields, site }: SiteFacts ): ExportOptions {
	return {
		fields: Object.fromEntries(
			fields.flatMap( ( { name, providers } ) =>
				providers?.[ dialect ] ? [ [ name, providers[ dialect ] ] ] : []
			)
		),
		constants: Object.fromEntries(
			Object.entries( site ).map( ( [ key, value ] ) => [ `site.${ key }`, String( value ) ] )
		),
	};
}

/** The email in each dialect, or why that one cannot express it. */
export function exportAll( plan: Plan, facts: SiteFacts, engines: readonly Engine[] ): Exports {
	const one = ( engine: Engine ): Exports[ string ] => {
		try {
			const { warnings, ...message } = exportPlan( plan, engine, optionsFor( engine.name, facts ) );
			return message.html.length > MAX_LENGTH
				? { error: __( 'An email of more than 500 KB is exported from the editor alone.', 'broadsheet' ) }
				: { ...message, warnings: warnings.map( describeProblem ) };
		} catch ( error ) {
			return { error: error instanceof Error ? error.message : String( error ) };
		}
	};
	return Object.fromEntries( engines.map( ( engine ) => [ engine.name, one( engine ) ] ) );
}
