import { __ } from '@wordpress/i18n';
import type { ReactElement } from 'react';
import { canRead, canWrite } from '../permissions/can';
import { Editable } from '../permissions/read-only';
import { BrandPanel } from './brand';
import { LanguagePanel } from './language';
import { LinkTrackingPanel } from './link-tracking';
import { MessagePanel } from './message';
import { SenderPanel } from './sender';

/** The email's settings, as far as this user may see them. */
export function emailPanels(): { name: string; title: string; content: ReactElement }[] {
	const panel = ( name: string, title: string, group: 'content' | 'appearance', content: ReactElement ) =>
		canRead( group )
			? [ { name, title, content: <Editable when={ canWrite( group ) }>{ content }</Editable> } ]
			: [];
	return [
		{ name: 'message', title: __( 'Message', 'broadsheet' ), content: <MessagePanel /> },
		...panel( 'sender', __( 'Sender', 'broadsheet' ), 'content', <SenderPanel /> ),
		...panel( 'brand', __( 'Brand styles', 'broadsheet' ), 'appearance', <BrandPanel /> ),
		...panel( 'language', __( 'Language', 'broadsheet' ), 'content', <LanguagePanel /> ),
		...panel( 'link-tracking', __( 'Link tracking', 'broadsheet' ), 'content', <LinkTrackingPanel /> ),
	];
}
