import type { CheckedEmail, CheckRule } from '../../public';
import { brokenLink } from './broken-link';
import { clientSupport, type LoadSupport } from './client-support';
import { gmailClipping } from './gmail-clipping';
import { headingOrder } from './heading-order';
import { imageFormat } from './image-format';
import { imageWeight } from './image-weight';
import { lowContrast } from './low-contrast';
import { missingAlt } from './missing-alt';
import { missingFallback } from './missing-fallback';
import { missingSubject } from './missing-subject';
import { missingUnsubscribe } from './missing-unsubscribe';
import { smallText } from './small-text';
import { styleBudget } from './style-budget';
import { unknownTag } from './unknown-tag';
import { unrenderableBlock } from './unrenderable-block';
import { vagueLinkText } from './vague-link-text';

/** Without `loadSupport`, only the rules that can give an error. */
export function builtInRules( { problems }: CheckedEmail, loadSupport?: LoadSupport ): CheckRule[] {
	const ofSources = [ unrenderableBlock, unknownTag, missingSubject ];
	// There is no email to look at.
	if ( problems.some( ( problem ) => problem.isFatal ) ) {
		return ofSources;
	}
	const advice = [
		gmailClipping,
		styleBudget,
		missingFallback,
		lowContrast,
		smallText,
		missingAlt,
		headingOrder,
		vagueLinkText,
		imageFormat,
		imageWeight,
	];
	return [
		...ofSources,
		missingUnsubscribe,
		brokenLink,
		...( loadSupport ? [ ...advice, clientSupport( loadSupport ) ] : [] ),
	];
}
