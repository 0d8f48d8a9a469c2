import { __ } from '@wordpress/i18n';
import type { CheckRule } from '../../public';

const MAX_LENGTH = 150;

export const missingSubject: CheckRule = {
	id: 'missing-subject',
	check( { subject, headings } ) {
		const first = headings[ 0 ]?.text;
		const fix = first &&
			first.length <= MAX_LENGTH &&
			! first.includes( '{' ) && { label: __( 'Use the first heading', 'broadsheet' ), subject: first };
		const message = __( 'The email has no subject. Write one in the Message panel.', 'broadsheet' );
		return subject?.trim() === '' ? [ { severity: 'error', message, ...( fix && { fix } ) } ] : [];
	},
};
