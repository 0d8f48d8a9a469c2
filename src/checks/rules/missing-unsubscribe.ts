import { __ } from '@wordpress/i18n';
import { escapeText } from '../../compiler/html/escape';
import type { CheckRule } from '../../public';

export const missingUnsubscribe: CheckRule = {
	id: 'missing-unsubscribe',
	check( { tags } ) {
		const link = `<a href="{{ links.unsubscribe }}">${ escapeText( __( 'Unsubscribe', 'broadsheet' ) ) }</a>`;
		const fix = {
			label: __( 'Add one at the end', 'broadsheet' ),
			append: `<!-- wp:paragraph --><p>${ link }</p><!-- /wp:paragraph -->`,
		};
		const message = __(
			'The email has no unsubscribe link. Add a link to the merge tag links.unsubscribe.',
			'broadsheet'
		);
		return tags.some( ( { field } ) => field === 'links.unsubscribe' )
			? []
			: [ { severity: 'error', message, fix } ];
	},
};
