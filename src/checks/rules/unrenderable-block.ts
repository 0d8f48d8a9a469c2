import type { CheckedEmail, CheckRule, Fault } from '../../public';
import { blockAt, isAboutTags, isReference, isWithin, pathsOf, shownBlocks } from '../helpers';

/** With these, the email lacks something that its editor put in it. */
const LOSSES = /^(?:renderer-failed|missing-pattern|pattern-cycle|empty)$/;

/** Other rules tell of these, and the last is a setting's. */
const OF_OTHERS = /^(?:unsafe-url|relative-url|image-format|missing-address)$|css-too-/;

/** They mark a place in a post, and have nothing to lose. */
const MARKERS = /^core\/(?:more|nextpage)$/;

/** Bytes are the sample recipient's, for whom a condition may leave the block out. */
function isLost( email: CheckedEmail, path = '' ): boolean {
	const block = blockAt( email, path );
	const isOwn = ( one: { path?: string } ) => isWithin( one.path, path );
	return (
		block?.bytes === 0 &&
		! MARKERS.test( block.name ) &&
		! blockAt( email, `${ path }.0` ) &&
		! email.texts.some( isOwn ) &&
		! email.images.some( isOwn )
	);
}

/** The compiler looks a module up even where it is hidden. */
function isHiddenModule( { blocks }: CheckedEmail, id?: string ): boolean {
	const isIt = ( { name, attributes }: ( typeof blocks )[ number ] ) =>
		isReference( name ) && String( attributes.ref ) === id;
	return blocks.some( isIt ) && ! shownBlocks( blocks ).some( isIt );
}

export const unrenderableBlock: CheckRule = {
	id: 'unrenderable-block',
	check: ( email ) =>
		email.problems
			.filter( ( problem ) => ! isAboutTags( problem ) && ! OF_OTHERS.test( problem.code ) )
			.filter( ( { code, detail } ) => code !== 'missing-pattern' || ! isHiddenModule( email, detail ) )
			.flatMap( ( problem ) =>
				pathsOf( email, problem ).map( ( path ): Fault => {
					const { code, message, isFatal } = problem;
					const isError =
						isFatal || LOSSES.test( code ) || ( code === 'unknown-block' && isLost( email, path ) );
					return { path, severity: isError ? 'error' : 'warning', message };
				} )
			),
};
