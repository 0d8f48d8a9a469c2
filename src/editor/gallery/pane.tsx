import { Button, Notice, Spinner } from '@wordpress/components';
import { useFocusOnMount } from '@wordpress/compose';
import { useCallback } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import type { PropsWithChildren } from 'react';
import { EmailFrame } from '../preview/email-frame';
import { useEmailSettings } from '../store/hooks';
import { useRequest } from '../use-request';
import { compileDraft, type DraftSource } from './requests';

const TYPING_PAUSE = 500;
const SCREEN_WIDTH = 800;

export interface PaneActions {
	isBusy?: boolean;
	onBack: () => void;
	onChoose: ( source: DraftSource, title: string ) => void;
}

interface Props extends PaneActions {
	heading: string;
	/** The new email's name. */
	title: string;
	action: string;
	source?: DraftSource;
}

/** Controls, beside the email that they make. */
export function Pane( {
	heading,
	title,
	action,
	source,
	isBusy,
	onBack,
	onChoose,
	children,
}: PropsWithChildren< Props > ) {
	const [ settings ] = useEmailSettings();
	const { data: email, error } = useRequest(
		useCallback( async () => source && compileDraft( source, settings ), [ source, settings ] ),
		TYPING_PAUSE
	);
	return (
		<div className="broadsheet-pane" ref={ useFocusOnMount( 'firstElement' ) }>
			<div className="broadsheet-pane__side">
				<div className="broadsheet-actions">
					<Button __next40pxDefaultSize variant="secondary" onClick={ onBack }>
						{ __( 'All themes', 'broadsheet' ) }
					</Button>
					<Button
						__next40pxDefaultSize
						variant="primary"
						isBusy={ isBusy }
						disabled={ ! source || isBusy }
						accessibleWhenDisabled
						onClick={ () => source && onChoose( source, title ) }
					>
						{ action }
					</Button>
				</div>
				<h2>{ heading }</h2>
				<div className="broadsheet-pane__controls">{ children }</div>
			</div>
			<div className="broadsheet-pane__preview">
				{ error && (
					<Notice status="error" isDismissible={ false }>
						{ error }
					</Notice>
				) }
				{ email && (
					<EmailFrame html={ email.html } title={ __( 'Preview', 'broadsheet' ) } width={ SCREEN_WIDTH } />
				) }
				{ source && ! email && ! error && <Spinner /> }
			</div>
		</div>
	);
}
