import { __, _n, sprintf } from '@wordpress/i18n';
import type { EmailState } from './finish';

export type ShownState = EmailState | 'compiling' | 'failed' | 'unsaved' | 'waiting';

export function stateLabel( state: ShownState ): string {
	return {
		ready: __( 'Ready', 'broadsheet' ),
		stale: __( 'Stale', 'broadsheet' ),
		not_compiled: __( 'Not compiled', 'broadsheet' ),
		compiling: __( 'Compiling…', 'broadsheet' ),
		failed: __( 'Not ready', 'broadsheet' ),
		unsaved: __( 'Unsaved changes', 'broadsheet' ),
		waiting: __( 'Waiting for a designer', 'broadsheet' ),
	}[ state ];
}

export const whyWaiting = () =>
	__(
		'It is ready to send once someone who may change all of it has opened it, or the Emails screen.',
		'broadsheet'
	);

export function warningCount( count: number ): string {
	return sprintf(
		/* translators: %d: a number of warnings. */
		_n( '%d warning', '%d warnings', count, 'broadsheet' ),
		count
	);
}
