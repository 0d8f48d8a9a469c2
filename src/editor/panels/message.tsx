import { Button } from '@wordpress/components';
import { useDispatch, useSelect } from '@wordpress/data';
import { __ } from '@wordpress/i18n';
import { stateLabel, whyWaiting } from '../../client/states';
import { SendButton } from '../dialogs/send';
import { TestButton } from '../dialogs/test';
import { AsSent } from '../modules/as-sent';
import { modulesStore } from '../modules/store';
import { canRead, canWrite, canWriteText } from '../permissions/can';
import { Editable } from '../permissions/read-only';
import { Warnings } from '../preview/warnings';
import { store } from '../store';
import { TextSetting } from './text-setting';

export function MessagePanel() {
	const { openDialog } = useDispatch( store );
	const hasSentModules = useSelect( ( select ) => select( modulesStore ).getSentModules().length > 0, [] );
	return (
		<div className="broadsheet-fields">
			<EmailState />
			<Editable when={ canWriteText() }>
				<div className="broadsheet-fields">
					<TextSetting name="subject" label={ __( 'Subject', 'broadsheet' ) } />
					<TextSetting
						name="preheader"
						rows={ 3 }
						label={ __( 'Preheader', 'broadsheet' ) }
						help={ __( 'Inboxes show this after the subject.', 'broadsheet' ) }
					/>
				</div>
			</Editable>
			{ hasSentModules && canWrite( 'content' ) && <AsSent /> }
			<div className="broadsheet-actions">
				<Button __next40pxDefaultSize variant="secondary" onClick={ () => openDialog( 'preview' ) }>
					{ __( 'Preview', 'broadsheet' ) }
				</Button>
				<TestButton />
				<SendButton />
			</div>
			{ canRead( 'versionHistory' ) && (
				<Button variant="link" onClick={ () => openDialog( 'versions' ) }>
					{ __( 'Versions', 'broadsheet' ) }
				</Button>
			) }
		</div>
	);
}

function EmailState() {
	const { status, isUnsaved } = useSelect(
		( select ) => ( { status: select( store ).getStatus(), isUnsaved: select( store ).hasUnsavedChanges() } ),
		[]
	);
	const state = isUnsaved ? 'unsaved' : status.state;
	return (
		<div>
			<span role="status" className={ `broadsheet-state is-${ state }` }>
				{ stateLabel( state ) }
			</span>
			{ state === 'failed' && <p className="broadsheet-reason">{ status.error }</p> }
			{ state === 'waiting' && <p className="broadsheet-reason">{ whyWaiting() }</p> }
			{ state === 'ready' && <Warnings warnings={ status.warnings } /> }
		</div>
	);
}
