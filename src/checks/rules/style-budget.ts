import { __, sprintf } from '@wordpress/i18n';
import { byteLength } from '../../compiler/limits';
import type { CheckRule } from '../../public';
import { kilobytes, pathsOf } from '../helpers';

const GMAIL_BYTES = 16_000;
const NESTED_RULE = /@(?:media|supports)[^{]*\{(?:[^{}]*\{[^{}]*\})*\s*@/i;

export const styleBudget: CheckRule = {
	id: 'style-budget',
	check( email ) {
		const bytes = byteLength( email.styles.join( '' ) );
		const path = email.blocks.find(
			( { html, name } ) => /<style/i.test( html ) || name.endsWith( '/template-start' )
		)?.path;
		const tooLarge = sprintf(
			/* translators: %d: a number of kilobytes. */
			__(
				'The email has %d KB of style sheets, and Gmail drops them past 16 KB. Remove the rules that it does not use.',
				'broadsheet'
			),
			kilobytes( bytes )
		);
		const nested = __(
			'An @-rule stands inside another, so Gmail drops that whole style sheet. Move it out.',
			'broadsheet'
		);
		return [
			...( bytes > GMAIL_BYTES ? [ { path, message: tooLarge } ] : [] ),
			...( email.styles.some( ( css ) => NESTED_RULE.test( css ) ) ? [ { path, message: nested } ] : [] ),
			...email.problems
				.filter( ( { code } ) => /css-too-/.test( code ) )
				.map( ( { block, message } ) => ( {
					path: pathsOf( email, { block, detail: '<style' } ).at( -1 ),
					message,
				} ) ),
		];
	},
};
