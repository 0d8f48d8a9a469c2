import { describeProblem, type Problem } from '../compiler/problems';
import type { Warning } from './types';

const MESSAGES = {
	'html-not-allowed': 'The block was left out, because allowHtmlBlocks is false.',
	'custom-block-omitted':
		'The block was left out. Give its definition in customBlocks, or its HTML by renderCustomBlock or renderedHtml.',
	'theme-not-given': 'The email’s theme was not given in the theme option, so it has the packaged one.',
};

/** Something that only the library's options can cause. */
export interface Omission {
	code: keyof typeof MESSAGES;
	block?: string;
	detail?: string;
}

export const isOmission = ( problem: Problem | Omission ): problem is Omission =>
	Object.hasOwn( MESSAGES, problem.code );

export function toWarning( problem: Problem | Omission ): Warning {
	const message = isOmission( problem )
		? ( problem.block ? `${ problem.block }: ` : '' ) + MESSAGES[ problem.code ]
		: describeProblem( problem );
	return { ...problem, message };
}
