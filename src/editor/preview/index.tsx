import { Notice, Spinner, TabPanel, ToggleControl } from '@wordpress/components';
import { useMemo, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import type { ReactNode } from 'react';
import { config } from '../../client/config';
import type { CompiledEmail } from '../../compiler/types';
import type { Message } from '../../templating/plan';
import { TOGGLE } from '../controls';
import { canRead } from '../permissions/can';
import { RecipientControl } from '../recipient/control';
import { useDesign, useEmailSettings } from '../store/hooks';
import { EmailFrame, type Reading } from './email-frame';
import { EmailSize } from './size';
import { useLiveEmail, type LiveEmail } from './use-live-email';
import { Warnings } from './warnings';

const PHONE_WIDTH = 375;

interface Props {
	isCompact?: boolean;
	actions: ( email: CompiledEmail ) => ReactNode;
}

/** The real output of what is in the editor now, for the chosen recipient. */
export function Preview( { isCompact, actions }: Props ) {
	const { data: live, error } = useLiveEmail();
	const [ reading, setReading ] = useState< Reading >( {} );
	const tabs = [
		{ name: 'desktop', title: __( 'Desktop', 'broadsheet' ) },
		{ name: 'phone', title: __( 'Phone', 'broadsheet' ) },
		{ name: 'text', title: isCompact ? __( 'Text', 'broadsheet' ) : __( 'Plain text', 'broadsheet' ) },
		...( canRead( 'codeEditor' ) ? [ { name: 'source', title: __( 'Source', 'broadsheet' ) } ] : [] ),
	];

	return (
		<div className={ `broadsheet-preview${ isCompact ? ' is-compact' : '' }` }>
			<div className="broadsheet-preview__envelope">
				<RecipientControl label={ __( 'Preview as', 'broadsheet' ) } />
				{ live && <InboxLine message={ live.message } hasPreheader={ live.email.preheader !== '' } /> }
				<ReadingControls reading={ reading } onChange={ setReading } html={ live?.message.html } />
			</div>
			<div className="broadsheet-preview__main">
				<TabPanel
					className="broadsheet-preview__views"
					tabs={ tabs }
					initialTabName={ isCompact ? 'phone' : 'desktop' }
				>
					{ ( { name, title } ) =>
						live ? (
							<View
								name={ name }
								title={ title }
								live={ live }
								reading={ reading }
								isCompact={ isCompact }
							/>
						) : (
							<Waiting error={ error } />
						)
					}
				</TabPanel>
				{ live && (
					<div className="broadsheet-preview__footer">
						<div>
							<EmailSize html={ live.message.html } />
							<Warnings warnings={ live.email.warnings } />
						</div>
						<div className="broadsheet-actions">
							{ live.email.warnings.every( ( { code } ) => code !== 'renderer-failed' ) &&
								actions( live.email ) }
						</div>
					</div>
				) }
			</div>
		</div>
	);
}

function ReadingControls( {
	reading,
	onChange,
	html,
}: {
	reading: Reading;
	onChange: ( reading: Reading ) => void;
	html?: string;
} ) {
	const staysLight = reading.isDark && html && ! html.includes( 'prefers-color-scheme' );
	return (
		<div className="broadsheet-preview__reading">
			<ToggleControl
				{ ...TOGGLE }
				label={ __( 'Dark mode', 'broadsheet' ) }
				help={
					staysLight &&
					__( 'This email has no dark colours. Some email apps make up their own.', 'broadsheet' )
				}
				checked={ Boolean( reading.isDark ) }
				onChange={ ( isDark ) => onChange( { ...reading, isDark } ) }
			/>
			<ToggleControl
				{ ...TOGGLE }
				label={ __( 'Images off', 'broadsheet' ) }
				checked={ Boolean( reading.hidesImages ) }
				onChange={ ( hidesImages ) => onChange( { ...reading, hidesImages } ) }
			/>
		</div>
	);
}

function Waiting( { error }: { error?: string } ) {
	return (
		<div className="broadsheet-preview__waiting">
			{ error ? (
				<Notice status="error" isDismissible={ false }>
					{ error }
				</Notice>
			) : (
				<Spinner />
			) }
		</div>
	);
}

function InboxLine( { message, hasPreheader }: { message: Message; hasPreheader: boolean } ) {
	const [ { senderName } ] = useEmailSettings();
	// As an inbox finds it: the first text in the body.
	const preheader = useMemo( () => {
		const [ , html = '' ] = ( hasPreheader && /<body[^>]*><div[^>]*>([^<\n]*)/.exec( message.html ) ) || [];
		return new DOMParser().parseFromString( html, 'text/html' ).body.textContent;
	}, [ message.html, hasPreheader ] );
	return (
		<p className="broadsheet-preview__inbox">
			<bdi>{ senderName || config.siteName }</bdi>
			<strong dir="auto">{ message.subject || __( '(no subject)', 'broadsheet' ) }</strong>
			<span dir="auto">{ preheader }</span>
		</p>
	);
}

function View( {
	name,
	title,
	live: { message },
	reading,
	isCompact,
}: {
	name: string;
	title: string;
	live: LiveEmail;
	reading: Reading;
	isCompact?: boolean;
} ) {
	const { width, direction } = useDesign();
	if ( name === 'text' || name === 'source' ) {
		return (
			<textarea
				readOnly
				className="broadsheet-source"
				aria-label={ title }
				dir={ name === 'text' ? direction : 'ltr' }
				value={ name === 'text' ? message.text : message.html }
			/>
		);
	}
	const desktopWidth = Math.max( width + ( isCompact ? 40 : 200 ), 520 );
	return (
		<EmailFrame
			{ ...reading }
			html={ message.html }
			title={ __( 'Email preview', 'broadsheet' ) }
			width={ name === 'phone' ? PHONE_WIDTH : desktopWidth }
		/>
	);
}
