import type { CheckRule, Fault } from '../../public';
import { isAboutTags, pathsOf } from '../helpers';

/** With these, the email lacks something that its editor put in it. */
const LOSSES = /^(?:renderer-failed|missing-pattern|pattern-cycle|empty)$/;

/** Other rules tell of these, and the last is a setting's. */
const OF_OTHERS = /^(?:unsafe-url|relative-url|image-format|missing-address)$|css-too-/;

export const unrenderableBlock: CheckRule = {
	id: 'unrenderable-block',
	check: ( email ) =>
		email.problems
			.filter( ( problem ) => ! isAboutTags( problem ) && ! OF_OTHERS.test( problem.code ) )
			.flatMap( ( problem ) =>
				pathsOf( email, problem ).map( ( path ): Fault => {
					const isLost =
						problem.code === 'unknown-block' &&
						email.blocks.find( ( block ) => block.path === path )?.bytes === 0;
					return {
						path,
						severity: problem.isFatal || isLost || LOSSES.test( problem.code ) ? 'error' : 'warning',
						message: problem.message,
					};
				} )
			),
};
