import { __, sprintf } from '@wordpress/i18n';
import { byteLength, CLIPPING_RISK_BYTES } from '../../compiler/limits';

export function EmailSize( { html }: { html: string } ) {
	const bytes = byteLength( html );
	const kilobytes = ( bytes / 1000 ).toLocaleString( undefined, { maximumFractionDigits: 1 } );
	const isAtRisk = bytes > CLIPPING_RISK_BYTES;
	return (
		<span className={ `broadsheet-size${ isAtRisk ? ' is-at-risk' : '' }` }>
			{ isAtRisk
				? sprintf(
						/* translators: %s: a number of kilobytes. */
						__( '%s KB. Gmail cuts off emails at about 100 KB.', 'broadsheet' ),
						kilobytes
					)
				: sprintf(
						/* translators: %s: a number of kilobytes. */
						__( '%s KB', 'broadsheet' ),
						kilobytes
					) }
		</span>
	);
}
