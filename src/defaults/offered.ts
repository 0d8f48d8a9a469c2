import { __ } from '@wordpress/i18n';
import { listOf, refuse } from './check';

const RULE = /^!?(?:\*|[a-z][a-z0-9-]*\/(?:\*|[a-z][a-z0-9-]*))$/;

/** Throws at the first fault. */
export function readRules( given: unknown ): string[] {
	const rules = listOf( ( rule, path ) =>
		typeof rule === 'string' && RULE.test( rule )
			? // The inserter's "Button" is the row that holds one.
				rule.replace( /core\/button$/, 'core/buttons' )
			: refuse( path, __( 'a block’s name, such as core/image, core/* or !core/html', 'broadsheet' ) )
	)( given, 'blocks' );
	return rules[ 0 ]?.startsWith( '!' ) ? [ '*', ...rules ] : rules;
}

/** The last rule that matches decides. A block that only stands inside another follows that, unless a rule names it. */
export function isOffered( rules: string[], name: string, isInnerOnly = false ): boolean {
	const forms = isInnerOnly ? [ name ] : [ name, name.replace( /\/.*/, '/*' ), '*' ];
	const rule = rules.findLast( ( candidate ) => forms.includes( candidate.replace( '!', '' ) ) );
	return rule ? ! rule.startsWith( '!' ) : isInnerOnly;
}
